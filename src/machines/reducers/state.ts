import type { Action, Dispatchable, Untyped } from '../../store/actionTypes.js'
import { detailedTypeof } from '../../store/detailedTypeof.js'

/**
 * A hook of a state. It gets its store's `dispatch`, the action that caused the change, and the name
 * just entered. A promise, iterator or observable that it returns is run to its end.
 */
export type Processor = (
  dispatch: (action: Dispatchable) => Untyped,
  action: Action,
  state: string,
) => unknown

/** A function that names a state, and may have its hooks. */
export type StateObject<Name extends string = string> = {
  (...args: never[]): unknown
  type: Name
  enter?: Processor
  leave?: Processor
}

/** An action creator whose action means "go to this state". Its methods modify and return it. */
export interface ZeduxState<
  Name extends string = string,
  Args extends unknown[] = Untyped[],
  Payload = Untyped,
> {
  (...args: Args): Action<Payload, Name>
  type: Name
  enter?: Processor
  leave?: Processor
  /** Sets the hook for when a machine comes to this state, in place of any earlier one. */
  onEnter(processor: Processor): this
  /** Sets the hook for when a machine leaves this state, in place of any earlier one. */
  onLeave(processor: Processor): this
  /** Makes the payload what `create` returns for the arguments, instead of the first of them. */
  payload<NewArgs extends unknown[], NewPayload>(
    create: (...args: NewArgs) => NewPayload,
  ): ZeduxState<Name, NewArgs, NewPayload>
  /** Returns the name, so that the state can be a computed key. */
  toString(): Name
}

type Joined<Parts extends string[]> = Parts extends [infer Only extends string]
  ? Only
  : Parts extends [infer First extends string, ...infer Rest extends string[]]
    ? `${First}/${Joined<Rest>}`
    : string

/** Makes states whose names start with `Prefix`. */
export interface StateFactory<Prefix extends string[] = []> {
  <Parts extends string[]>(...nameParts: Parts): ZeduxState<Joined<[...Prefix, ...Parts]>>
  /** Returns a `state` function that puts `prefix` in front of each name. */
  namespace<More extends string[]>(...prefix: More): StateFactory<[...Prefix, ...More]>
}

/** Makes a state for `transition`. Its name is the parts, joined with `/`. */
export const state: StateFactory = /* @__PURE__ */ createFactory([])

function createFactory(prefix: string[]): StateFactory {
  const factory = (...parts: string[]): ZeduxState => createState([...prefix, ...parts])
  factory.namespace = (...more: string[]) => createFactory([...prefix, ...more])
  return factory as StateFactory
}

function createState(parts: string[]): ZeduxState {
  for (const part of parts) checked('string', part, 'state')
  const type = parts.join('/')
  let createPayload = (...args: unknown[]): unknown => args[0]

  const create = (...args: unknown[]): Action => {
    const payload = createPayload(...args)
    return payload === undefined ? { type: self.type } : { type: self.type, payload }
  }

  const self: ZeduxState = Object.assign(create, {
    type,
    onEnter: (hook: Processor) =>
      Object.assign(self, { enter: checked('function', hook, 'onEnter') }),
    onLeave: (hook: Processor) =>
      Object.assign(self, { leave: checked('function', hook, 'onLeave') }),
    payload(replacement: typeof createPayload) {
      createPayload = checked('function', replacement, 'payload')
      return self
    },
    toString: () => self.type,
  }) as ZeduxState
  return self
}

function checked<T>(kind: 'function' | 'string', value: T, method: string): T {
  if (typeof value === kind) return value
  throw new TypeError(`${method}() must be given a ${kind}. Received ${detailedTypeof(value)}.`)
}
