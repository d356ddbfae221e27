/** What the compiler cannot infer while it is still reading the literal that defines it. */
type Loose = any;
type SharedLoose = [Loose][0];
export type { SharedLoose as Loose };
/** A payload that nothing describes. */
type LoosePayload = Record<string, Loose>;
type SharedLoosePayload = [LoosePayload][0];
export type { SharedLoosePayload as LoosePayload };
/** Any event. */
type EventObject = {
    type: string;
};
type SharedEventObject = [EventObject][0];
export type { SharedEventObject as EventObject };
/** The union of the events in a map of payloads. */
type EventOf<Payloads> = {
    [Type in keyof Payloads & string]: Flatten<{
        type: Type;
    } & Payloads[Type]>;
}[keyof Payloads & string];
type SharedEventOf<Payloads> = [EventOf<Payloads>][0];
export type { SharedEventOf as EventOf };
/** A function for each event. Its payload may be left out if no field of that is required. */
type Triggers<Payloads, Result = void> = {
    readonly [Type in keyof Payloads]: (...payload: PayloadArgs<Payloads[Type]>) => Result;
};
type SharedTriggers<Payloads, Result = void> = [Triggers<Payloads, Result>][0];
export type { SharedTriggers as Triggers };
/** The payload of a declared event, from the parameter that follows the `Leading` ones. */
type PayloadOf<Declaration, Leading extends unknown[] = []> = Declaration extends (...args: [...Leading, infer Event, ...never[]]) => unknown ? 0 extends 1 & Event ? LoosePayload : WithoutType<NonNullable<Event>> : never;
type SharedPayloadOf<Declaration, Leading extends unknown[] = []> = [PayloadOf<Declaration, Leading>][0];
export type { SharedPayloadOf as PayloadOf };
/** Shows an intersection as one object type. */
type Flatten<T> = {
    [Key in keyof T]: T[Key];
} & {};
type SharedFlatten<T> = [Flatten<T>][0];
export type { SharedFlatten as Flatten };
type PayloadArgs<Payload> = Record<never, never> extends Payload ? [payload?: Payload] : [payload: Payload];
type WithoutType<Event> = {
    [Key in keyof Event as Exclude<Key, 'type'>]: Event[Key];
} & {};
export {};
