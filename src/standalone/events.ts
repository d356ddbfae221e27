// A store's events are described by a map from each event's name to its payload.

/** What the compiler cannot infer while it is still reading the literal that defines it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A parameter that any annotation fits.
export type Loose = any

/** A payload that nothing describes. */
export type LoosePayload = Record<string, Loose>

/** Any event. */
export type EventObject = {
  type: string
}

/** The union of the events in a map of payloads. */
export type EventOf<Payloads> = {
  [Type in keyof Payloads & string]: Flatten<{ type: Type } & Payloads[Type]>
}[keyof Payloads & string]

/** A function for each event. Its payload may be left out if no field of that is required. */
export type Triggers<Payloads, Result = void> = {
  readonly [Type in keyof Payloads]: (...payload: PayloadArgs<Payloads[Type]>) => Result
}

/** The payload of a declared event, from the parameter that follows the `Leading` ones. */
export type PayloadOf<Declaration, Leading extends unknown[] = []> = Declaration extends (
  ...args: [...Leading, infer Event, ...never[]]
) => unknown
  ? 0 extends 1 & Event
    ? LoosePayload
    : WithoutType<NonNullable<Event>>
  : never

/** Shows an intersection as one object type. */
export type Flatten<T> = { [Key in keyof T]: T[Key] } & {}

type PayloadArgs<Payload> =
  Record<never, never> extends Payload ? [payload?: Payload] : [payload: Payload]

type WithoutType<Event> = { [Key in keyof Event as Exclude<Key, 'type'>]: Event[Key] } & {}

/** @internal The name wins over a `type` in the payload. */
export function toEvent(type: string, payload: object | undefined): EventObject {
  return { ...payload, type }
}
