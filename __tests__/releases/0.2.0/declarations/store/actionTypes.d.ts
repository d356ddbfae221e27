import type { zeduxTypes } from './zeduxTypes.js';
/** The default of a type argument that nobody gave: every type fits it, and it fits every type. */
type Untyped = any;
type SharedUntyped = [Untyped][0];
export type { SharedUntyped as Untyped };
/** Something that happened, for reducers to respond to. */
export interface Action<Payload = Untyped, Type extends string = string, Meta = Untyped> {
    meta?: Meta;
    payload?: Payload;
    type: Type;
}
/** A note about an action, wrapped around it. Subscribers see it, and reducers do not. */
export interface ActionMeta<Payload = Untyped, Type extends string = string, Data = Untyped> {
    metaData?: Data;
    metaType: string;
    payload: ActionChain<Payload, Type>;
    meta?: undefined;
    type?: undefined;
}
/** An action inside any number of meta nodes. */
export type ActionChain<Payload = Untyped, Type extends string = string> = Action<Payload, Type> | ActionMeta<Payload, Type>;
/** The actions that every store accepts, whatever its reducer's type says. */
type BuiltInAction = Action<Untyped, (typeof zeduxTypes)['hydrate' | 'merge' | 'prime']>;
type SharedBuiltInAction = [BuiltInAction][0];
export type { SharedBuiltInAction as BuiltInAction };
/** What `dispatch` takes, in a store whose reducer handles `Actions`. */
export type Dispatchable<Actions extends Action = Action> = Actions | BuiltInAction | ActionMeta;
/** A function that makes actions of one type. */
export type ActionCreator<Payload = undefined, Type extends string = string> = undefined extends Payload ? (payload?: Payload) => Action<Payload, Type> : (payload: Payload) => Action<Payload, Type> & {
    payload: Payload;
};
/** An action creator that also names the type of its actions. */
export type ActionFactory<Payload = undefined, Type extends string = string> = ActionCreator<Payload, Type> & {
    type: Type;
};
/** What any action factory is assignable to. */
type AnyActionFactory = {
    (payload: never): Action;
    type: string;
};
type SharedAnyActionFactory = [AnyActionFactory][0];
export type { SharedAnyActionFactory as AnyActionFactory };
/** The action that a factory makes. */
export type ActionFactoryActionType<Factory extends AnyActionFactory> = ReturnType<Factory>;
/** The payload that a factory takes. */
export type ActionFactoryPayloadType<Factory extends AnyActionFactory> = ReturnType<Factory>['payload'];
/** The `type` of a factory's actions. */
export type ActionFactoryTypeType<Factory extends AnyActionFactory> = Factory['type'];
/** The `meta` of an action. */
export type ActionMetaType<A extends Action> = A['meta'];
/** The `payload` of an action. */
export type ActionPayloadType<A extends Action> = A['payload'];
/** The `type` of an action. */
export type ActionTypeType<A extends Action> = A['type'];
/** What an action's `type` may be. */
export type ActionType = string;
/** What an effect's type may be. */
export type EffectType = string;
/** Names an action type, as a string or by its factory. */
export type Reactable<Payload = Untyped, Type extends string = string> = string | {
    (payload: never): {
        payload?: Payload;
        type: Type;
    };
    type: Type;
};
/** Returns the state that follows an action. Given `undefined`, it starts from its initial state. */
export type Reducer<State = Untyped, Actions extends Action = Action> = (state: State | undefined, action: Actions) => State;
/** The part of a reducer that handles some action types. */
export type SubReducer<State = Untyped, Payload = Untyped, Type extends string = string> = (state: State, payload: Payload, action: Action<Payload, Type>) => State;
type PayloadOf<R> = R extends AnyActionFactory ? ActionFactoryPayloadType<R> : Untyped;
/** A reducer that is put together one action type at a time. */
export interface ReducerBuilder<State = Untyped> extends Reducer<State> {
    /** Adds a handler for one or several action types, and returns this reducer. */
    reduce<R extends Reactable>(reactable: R | readonly R[], handler: SubReducer<State, PayloadOf<R>>): ReducerBuilder<State>;
    /** The same, with the types given by hand. */
    reduce<Type extends string = string, Payload = Untyped>(reactable: Reactable<Payload, Type> | readonly Reactable<Payload, Type>[], handler: SubReducer<State, Payload, Type>): ReducerBuilder<State>;
}
export {};
