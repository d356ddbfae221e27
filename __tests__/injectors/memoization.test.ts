import {
  api,
  atom,
  createEcosystem,
  injectCallback,
  injectMemo,
  injectRef,
  injectStore,
  ion,
  type Ecosystem,
  type InjectorDeps,
} from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

const count = atom('count', 0)

/** Runs `inject` in an atom for the counts 0, 1 and 2, and returns its three results. */
function evaluateThrice<T>(inject: (count: number) => T) {
  const results: T[] = []
  ecosystem.get(ion('template', ({ get }) => results.push(inject(get(count)))))
  ecosystem.getInstance(count).setState(1)
  ecosystem.getInstance(count).setState(2)
  return results
}

test('injectRef returns one object, with the first initial value', () => {
  const refs = evaluateThrice(value => injectRef(value))

  expect(new Set(refs).size).toBe(1)
  expect(refs[2]).toEqual({ current: 0 })
})

test('injectRef holds a function without calling it', () => {
  expect(evaluateThrice(() => injectRef(Date))[0].current).toBe(Date)
})

test.each<[string, (count: number) => InjectorDeps, number[]]>([
  ['never with empty deps', () => [], [0, 0, 0]],
  ['when its deps change', value => [value > 1], [0, 0, 2]],
  ['every time without deps', () => undefined, [0, 1, 2]],
])('injectMemo recomputes %s', (_name, getDeps, expected) => {
  expect(evaluateThrice(value => injectMemo(() => value, getDeps(value)))).toEqual(expected)
})

test('injectMemo tries again after its callback has thrown', () => {
  jest.spyOn(console, 'error').mockImplementation(() => {})
  let text = '1'
  const instance = ecosystem.getInstance(
    ion('parsed', ({ get }) => injectMemo(() => JSON.parse(text), [get(count)])),
  )

  text = '{'
  expect(() => ecosystem.getInstance(count).setState(1)).toThrow('JSON')
  text = '2'
  instance.invalidate()

  expect(instance.getState()).toBe(2)
})

describe('injectCallback', () => {
  test('passes on arguments and the result, and is replaced only when its deps change', () => {
    const callbacks = evaluateThrice(value =>
      injectCallback((a: string, b: string) => a + value + b, [value > 1]),
    )

    expect(callbacks[1]).toBe(callbacks[0])
    expect(callbacks.map(callback => callback('<', '>'))).toEqual(['<0>', '<0>', '<2>'])
  })

  test('batches its writes, which a function from injectMemo does not', () => {
    const seen: string[] = []
    const size = atom('size', () => {
      const [width, height] = [injectStore(1), injectStore(1)]
      seen.push(`${width.getState()}x${height.getState()}`)
      const resize = (side: number) => [width, height].forEach(store => store.setState(side))
      return api().setExports({
        batched: injectCallback(resize, []),
        plain: injectMemo(() => resize, []),
      })
    })
    const { batched, plain } = ecosystem.getInstance(size).exports

    batched(2)
    plain(3)

    expect(seen).toEqual(['1x1', '2x2', '3x2', '3x3'])
  })
})
