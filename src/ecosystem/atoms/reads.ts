import type { PromiseState } from '../promises/index.js'
import type { ExportsInfusedSetter } from './definitions.js'
import type {
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomExportsType,
  AtomGenerics,
  AtomParamsType,
  AtomStateType,
} from './generics.js'

// Whatever reads an atom has two signatures: one with params, and one without. They differ in arity,
// so a mistake is explained against one of them, and not against a list of overloads.
//
// What differs between atoms is a member of theirs, and not a conditional type. For a type parameter
// the compiler can find a member on the constraint, where it would leave a condition open.

/** A template or an instance. */
export type AnyAtom = AnyAtomTemplate | AnyAtomInstance

/** What stands in the place of the params. */
export type ParamsArgument<A extends AnyAtom> = AtomParamsType<A> | A['~params']

/** Nothing has this type. Its name explains the error for a config in the place of the params. */
export type ParamsBeforeConfig = { readonly '~params': never }

/**
 * An atom that is given with no params. If it needs some, only the text of the error is left. `A` is
 * inferred from the first branch: the second would infer it from one member of a union of atoms.
 */
export type WithoutParams<A extends AnyAtom> = [A] extends [never]
  ? A
  : (NoInfer<A> & { readonly '~needsParams'?: false }) | 'an atom with its params'

/** The instance of a template, or the very instance that was given. */
export type InstanceOf<A extends AnyAtom> = A['~instance'] | (A & A['~self'])

/** What a read gives: the state, which narrows by its status if it is a `PromiseState`. */
export type ReadState<A extends AnyAtom> = A['~state']

/** What `useAtomState` and `injectAtomState` give. */
export type ReadTuple<A extends AnyAtom> = [
  ReadState<A>,
  ExportsInfusedSetter<AtomStateType<A>, AtomExportsType<A>>,
]

/** `Yes` if an atom can be used with no params, and otherwise `No`. */
export type IfParamless<G extends AtomGenerics, Yes, No> = [] extends G['Params'] ? Yes : No

/**
 * An atom's state type, split by status if it is a `PromiseState`. The promise is looked at first,
 * since that is known even where the state is a type parameter.
 */
export type StateAsRead<G extends AtomGenerics> = unknown extends G['Promise']
  ? G['State']
  : [G['Promise']] extends [undefined]
    ? G['State']
    : ByStatus<G['State']>

type ByStatus<State> = unknown extends State
  ? State
  : State extends PromiseState<infer Data>
    ? keyof State extends keyof PromiseState<Data>
      ? | PromiseState<Data, 'loading'>
        | (PromiseState<Data, 'success'> & { data: Data })
        | (PromiseState<Data, 'error'> & { error: Error })
      : State
    : State
