import fc from 'fast-check'

export const SOURCES = 2
export const NODES = 5

/** What a factory does. `other` is taken modulo the node's own index, so the graph has no cycle. */
const anyLine = fc.record({
  type: fc.constantFrom('get', 'need', 'need', 'catch', 'needAll', 'through', 'ask', 'ask'),
  other: fc.nat(11),
  /** Skipped while the sum so far is odd, which makes dependencies come and go. */
  isOptional: fc.boolean(),
})

const anyStep = fc.record({
  type: fc.constantFrom(
    'answer',
    'answer',
    'answer',
    'fail',
    'write',
    'refresh',
    'refresh',
    'setData',
    'invalidate',
    'destroy',
    'retry',
    'watch',
    'unwatch',
    'rest',
  ),
  target: fc.nat(11),
  /** How many microtasks follow. With -1, the next step is in the same batch. */
  pause: fc.constantFrom(-1, 0, 1, 2, 20),
})

export const anyProgram = fc.record({
  nodes: fc.array(
    fc.record({ lines: fc.array(anyLine, { maxLength: 5 }), isMortal: fc.boolean() }),
    { minLength: NODES, maxLength: NODES },
  ),
  steps: fc.array(anyStep, { maxLength: 30, size: 'max' }),
})

type ValueOf<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never
export type Program = ValueOf<typeof anyProgram>
export type Line = ValueOf<typeof anyLine>
export type Step = ValueOf<typeof anyStep>

/** How a factory reaches the world: the real getters, or the model's. */
export interface Inputs {
  get(source: number): number
  need(node: number): number
  needAll(a: number, b: number): number[]
  /** The data of a node, by way of a plain ion. */
  through(node: number): number
}

/** A factory, which yields where it makes a request. */
export function* factoryOf(
  index: number,
  lines: Line[],
  inputs: Inputs,
): Generator<void, number, number> {
  let sum = index
  for (const { isOptional, other, type } of lines) {
    if (isOptional && sum % 2) continue
    const node = other % index
    let part: number
    if (type === 'ask') part = yield
    else if (type === 'get' || index === 0) part = inputs.get(other % SOURCES)
    else if (type === 'need') part = inputs.need(node)
    else if (type === 'through') part = inputs.through(node)
    else if (type === 'needAll') part = inputs.needAll(node, index - 1).reduce((a, b) => a + b)
    else {
      try {
        part = inputs.need(node)
      } catch {
        part = 7
      }
    }
    sum = (sum * 31 + part) % 1_000_003
  }
  return sum
}
