import { atom, createEcosystem, injectAtomValue, injectPromise, ion, type Ecosystem } from 'ionium'

beforeAll(() => jest.useFakeTimers())

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

const loading = { isError: false, isLoading: true, isSuccess: false, status: 'loading' }
const success = { isError: false, isLoading: false, isSuccess: true, status: 'success' }
const failed = { isError: true, isLoading: false, isSuccess: false, status: 'error' }
const error = new Error('offline')
const page = atom('page', 0)
const setPage = (value: number) => ecosystem.getInstance(page).setState(value)

interface Request {
  fail(): Promise<unknown>
  promise: Promise<string>
  signal: AbortSignal
  succeed(data: string): Promise<unknown>
}

/** An atom that makes a request for each page, which the test then answers. */
function createLoader(config: object = {}) {
  const requests: Request[] = []
  const load = (controller?: AbortController) => {
    let resolve!: (data: string) => void
    let reject!: (reason: unknown) => void
    const promise = new Promise<string>((...handlers) => ([resolve, reject] = handlers))
    requests.push({
      fail: () => (reject(error), promise.catch(() => {})),
      promise,
      signal: controller!.signal,
      succeed: data => (resolve(data), promise),
    })
    return promise
  }
  const factory = jest.fn(() => injectPromise(load, [injectAtomValue(page)], config))
  const instance = ecosystem.getInstance(atom('loader', factory, { manualHydration: true }))
  return { factory, instance, requests }
}

describe('the state', () => {
  test('starts loading with the initial state, and has the data once the promise is awaited', async () => {
    const { instance, requests } = createLoader({ initialState: 'placeholder' })
    expect(instance.getState()).toEqual({ ...loading, data: 'placeholder' })

    await requests[0].succeed('first')
    expect(instance.getState()).toStrictEqual({ ...success, data: 'first' })
  })

  test('keeps its data through loading and failure, and its error until a success', async () => {
    const logError = jest.spyOn(console, 'error')
    const { instance, requests } = createLoader()
    await requests[0].succeed('first')

    setPage(1)
    expect(instance.getState()).toEqual({ ...loading, data: 'first' })

    await requests[1].fail()
    expect(instance.getState()).toEqual({ ...failed, data: 'first', error })

    setPage(2)
    expect(instance.getState()).toEqual({ ...loading, data: 'first', error })

    await requests[2].succeed('third')
    expect(instance.getState()).toStrictEqual({ ...success, data: 'third' })
    expect(logError).not.toHaveBeenCalled()
  })

  test('with dataOnly is the bare data, untouched by loading or failure', async () => {
    const { instance, requests } = createLoader({ dataOnly: true, initialState: 'placeholder' })
    await requests[0].fail()
    setPage(1)
    expect(instance.getState()).toBe('placeholder')

    await requests[1].succeed('second')
    setPage(2)
    await requests[2].fail()
    expect(instance.getState()).toBe('second')
  })

  test('with dataOnly can be a function', async () => {
    const handler = jest.fn()
    const template = atom('handler', () =>
      injectPromise(async () => handler, [], { dataOnly: true }),
    )

    await ecosystem.getInstance(template).promise

    expect(ecosystem.get(template)).toBe(handler)
  })

  test('with hydrate starts from the hydration', () => {
    ecosystem.hydrate({ loader: 'saved' })

    const { instance } = createLoader({
      dataOnly: true,
      hydrate: true,
      initialState: 'placeholder',
    })

    expect(instance.getState()).toBe('saved')
  })

  test('is not made a failure by an error that a dependent throws', async () => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const { instance, requests } = createLoader()
    // The error rejects a promise derived from the request, which would fail the run if unhandled.
    const then = jest.spyOn(Promise.prototype, 'then')
    setPage(1)
    const derived = then.mock.results.map(result => result.value)
    then.mockRestore()
    const handled = Promise.allSettled(derived)
    const remove = instance.addDependent({
      callback: () => {
        remove()
        throw error
      },
    })

    await requests[1].succeed('second')
    await handled

    expect(instance.getState()).toStrictEqual({ ...success, data: 'second' })
  })
})

test('each evaluation gets a new api, with the same store and the current promise', () => {
  const { factory, instance, requests } = createLoader()

  setPage(1)

  const [first, second] = factory.mock.results.map(result => result.value)
  expect(second).not.toBe(first)
  expect(second.store).toBe(first.store)
  expect(first.promise).toBe(requests[0].promise)
  expect(instance.promise).toBe(requests[1].promise)
})

test.each([
  [{}, 2],
  [{ subscribe: false }, 1],
])(
  'settling with the config %p leaves the atom evaluated %i times',
  async (config, evaluations) => {
    const { factory, instance, requests } = createLoader(config)

    await requests[0].succeed('first')

    expect(instance.getState().data).toBe('first')
    expect(factory).toHaveBeenCalledTimes(evaluations)
    expect(requests).toHaveLength(1)
  },
)

describe('the factory', () => {
  test('does not run again on invalidation by default', () => {
    const { instance, requests } = createLoader()

    instance.invalidate()

    expect(requests).toHaveLength(1)
  })

  test('with runOnInvalidate runs for each invalidation, and for no other reason', async () => {
    const { instance, requests } = createLoader({ runOnInvalidate: true })

    instance.invalidate()
    instance.invalidate()
    await requests[2].succeed('third')

    expect(requests).toHaveLength(3)
    expect(instance.getState().data).toBe('third')
  })

  test.each([undefined, 'data', {}])('cannot return %p', result => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const lookUp = () => ecosystem.get(atom('loader', () => injectPromise((): any => result, [])))

    expect(lookUp).toThrow(TypeError)
    expect(lookUp).toThrow('expected callback to return a promise')
  })

  test('changes nothing by returning the same promise again', async () => {
    const promise = Promise.resolve('cached')
    const signals: AbortSignal[] = []
    const load = (controller?: AbortController) => (signals.push(controller!.signal), promise)
    const instance = ecosystem.getInstance(
      ion('loader', ({ get }) => injectPromise(load, [get(page)])),
    )

    setPage(1)
    await promise
    setPage(2)

    expect(signals.map(signal => signal.aborted)).toEqual([false, false, false])
    expect(instance.getState()).toEqual({ ...success, data: 'cached' })
  })
})

describe('a run is aborted', () => {
  test.each(['succeed', 'fail'] as const)(
    'by the next one, and writes nothing if it goes on to %s',
    async outcome => {
      const { instance, requests } = createLoader()

      setPage(1)
      await requests[0][outcome]('first')

      expect(requests.map(({ signal }) => signal.reason)).toEqual(['updated', undefined])
      expect(instance.getState()).toEqual(loading)
    },
  )

  test.each([false, true])('by destruction, before any effect has run (ssr: %p)', async ssr => {
    ecosystem = createEcosystem({ ssr })
    const { instance, requests } = createLoader()

    instance.destroy()
    await requests[0].succeed('first')

    expect(requests[0].signal.reason).toBe('destroyed')
    expect(instance.store.getState()).toEqual(loading)
  })
})
