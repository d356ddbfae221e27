import type { PromiseState } from '../promises/promiseState.js';
import type { ExportsInfusedSetter } from './definitions.js';
import type { AnyAtomInstance, AnyAtomTemplate, AtomExportsType, AtomGenerics, AtomParamsType, AtomStateType } from './generics.js';
/** A template or an instance. */
type AnyAtom = AnyAtomTemplate | AnyAtomInstance;
type SharedAnyAtom = [AnyAtom][0];
export type { SharedAnyAtom as AnyAtom };
/** What stands in the place of the params. */
type ParamsArgument<A extends AnyAtom> = AtomParamsType<A> | A['~params'];
type SharedParamsArgument<A extends AnyAtom> = [ParamsArgument<A>][0];
export type { SharedParamsArgument as ParamsArgument };
/** Nothing has this type. Its name explains the error for a config in the place of the params. */
type ParamsBeforeConfig = {
    readonly '~params': never;
};
type SharedParamsBeforeConfig = [ParamsBeforeConfig][0];
export type { SharedParamsBeforeConfig as ParamsBeforeConfig };
/**
 * An atom that is given with no params. If it needs some, only the text of the error is left. `A` is
 * inferred from the first branch: the second would infer it from one member of a union of atoms.
 */
type WithoutParams<A extends AnyAtom> = [A] extends [never] ? A : (NoInfer<A> & {
    readonly '~needsParams'?: false;
}) | 'an atom with its params';
type SharedWithoutParams<A extends AnyAtom> = [WithoutParams<A>][0];
export type { SharedWithoutParams as WithoutParams };
/** The instance of a template, or the very instance that was given. */
type InstanceOf<A extends AnyAtom> = A['~instance'] | (A & A['~self']);
type SharedInstanceOf<A extends AnyAtom> = [InstanceOf<A>][0];
export type { SharedInstanceOf as InstanceOf };
/** What a read gives: the state, which narrows by its status if it is a `PromiseState`. */
type ReadState<A extends AnyAtom> = A['~state'];
type SharedReadState<A extends AnyAtom> = [ReadState<A>][0];
export type { SharedReadState as ReadState };
/** What `useAtomState` and `injectAtomState` give. */
type ReadTuple<A extends AnyAtom> = [
    ReadState<A>,
    ExportsInfusedSetter<AtomStateType<A>, AtomExportsType<A>>
];
type SharedReadTuple<A extends AnyAtom> = [ReadTuple<A>][0];
export type { SharedReadTuple as ReadTuple };
/** `Yes` if an atom can be used with no params, and otherwise `No`. */
type IfParamless<G extends AtomGenerics, Yes, No> = [] extends G['Params'] ? Yes : No;
type SharedIfParamless<G extends AtomGenerics, Yes, No> = [IfParamless<G, Yes, No>][0];
export type { SharedIfParamless as IfParamless };
/**
 * An atom's state type, split by status if it is a `PromiseState`. The promise is looked at first,
 * since that is known even where the state is a type parameter.
 */
type StateAsRead<G extends AtomGenerics> = unknown extends G['Promise'] ? G['State'] : [G['Promise']] extends [undefined] ? G['State'] : ByStatus<G['State']>;
type SharedStateAsRead<G extends AtomGenerics> = [StateAsRead<G>][0];
export type { SharedStateAsRead as StateAsRead };
type ByStatus<State> = unknown extends State ? State : State extends PromiseState<infer Data> ? keyof State extends keyof PromiseState<Data> ? PromiseState<Data, 'loading'> | (PromiseState<Data, 'success'> & {
    data: Data;
}) | (PromiseState<Data, 'error'> & {
    error: Error;
}) : State : State;
export {};
