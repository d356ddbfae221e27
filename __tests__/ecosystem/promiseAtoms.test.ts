import {
  api,
  atom,
  createEcosystem,
  injectWhy,
  ion,
  type AtomGetters,
  type Ecosystem,
} from 'ionium'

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

/** A request that the test answers. Both answers return a promise of its being settled. */
function createRequest() {
  let resolve!: (data: string) => void
  let reject!: (reason: unknown) => void
  const promise = new Promise<string>((...handlers) => ([resolve, reject] = handlers))
  return {
    fail: () => (reject(error), promise.catch(() => {})),
    promise,
    succeed: (data: string) => (resolve(data), promise),
  }
}

function createQuery() {
  const requests = [createRequest(), createRequest(), createRequest()]
  const query = ion('query', ({ get }) => api(requests[get(page)].promise))
  return { instance: ecosystem.getInstance(query), query, requests }
}

describe('a promise atom', () => {
  test('is loading, and holds the data as soon as its promise has been awaited', async () => {
    const { instance, requests } = createQuery()
    expect(instance.getState()).toStrictEqual({ ...loading, data: undefined })
    expect(instance.promise).toBe(requests[0].promise)

    await requests[0].succeed('first')
    expect(instance.getState()).toStrictEqual({ ...success, data: 'first' })
  })

  test('keeps its data while reloading, drops it on failure, and drops the error on retrying', async () => {
    const { instance, requests } = createQuery()
    await requests[0].succeed('first')

    setPage(1)
    expect(instance.getState()).toStrictEqual({ ...loading, data: 'first' })

    await requests[1].fail()
    expect(instance.getState()).toStrictEqual({ ...failed, error })

    setPage(2)
    expect(instance.getState()).toStrictEqual({ ...loading, data: undefined })
  })

  test('handles a rejection without logging it', async () => {
    const logError = jest.spyOn(console, 'error')
    const instance = ecosystem.getInstance(atom('query', () => api(Promise.reject(error))))

    await new Promise(resolve => setTimeout(resolve))

    expect(instance.getState()).toStrictEqual({ ...failed, error })
    expect(logError).not.toHaveBeenCalled()
  })

  test.each(['succeed', 'fail'] as const)(
    'ignores a replaced promise that goes on to %s',
    async outcome => {
      const { instance, requests } = createQuery()
      setPage(1)

      await requests[1].succeed('second')
      await requests[0][outcome]('first')

      expect(instance.getState()).toStrictEqual({ ...success, data: 'second' })
    },
  )

  test('does not go back to loading when it returns the same promise', async () => {
    const { instance, requests } = createQuery()
    await requests[0].succeed('first')
    const state = instance.getState()

    instance.invalidate()

    expect(instance.getState()).toBe(state)
  })

  test('ignores setPromise', () => {
    const { promise } = createRequest()
    const query = atom('query', () => api(promise).setPromise(Promise.resolve()))

    expect(ecosystem.getInstance(query).promise).toBe(promise)
  })

  test('can be read by atoms and selectors while it is pending', async () => {
    const { query, requests } = createQuery()
    const selectStatus = ({ get }: AtomGetters) => get(query).status
    const view = ecosystem.getInstance(
      ion('view', ({ get, select }) => [select(selectStatus), get(query).data]),
    )
    expect(view.getState()).toEqual(['loading', undefined])

    await requests[0].succeed('first')
    expect(view.getState()).toEqual(['success', 'first'])
  })

  test('does not take an error thrown by a dependent for a rejection', async () => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const { promise, succeed } = createRequest()
    // The error rejects a promise derived from this one, which would fail the run if unhandled.
    const then = jest.spyOn(promise, 'then')
    const query = atom('query', () => api(promise))
    ecosystem.get(
      ion('view', ({ get }) => {
        if (get(query).isSuccess) throw error
      }),
    )
    const handled = Promise.allSettled(then.mock.results.map(result => result.value))

    await succeed('first')
    await handled

    expect(ecosystem.get(query)).toStrictEqual({ ...success, data: 'first' })
  })
})

describe('setPromise', () => {
  test('sets the promise of the instance, and never its state', async () => {
    const request = createRequest()
    const instance = ecosystem.getInstance(
      atom('gate', () => api('state').setPromise(request.promise)),
    )

    await request.succeed('data')

    expect(instance.promise).toBe(request.promise)
    expect(instance.getState()).toBe('state')
  })

  test('handles a rejection without logging it', async () => {
    const logError = jest.spyOn(console, 'error')
    ecosystem.get(atom('gate', () => api().setPromise(Promise.reject(error))))

    await new Promise(resolve => setTimeout(resolve))

    expect(logError).not.toHaveBeenCalled()
  })

  test('updates all dependents for a different promise, but not for the same one or none', () => {
    const [first, second] = [createRequest().promise, createRequest().promise]
    const gate = ion('gate', ({ get }) =>
      api('state').setPromise([first, first, second][get(page)]),
    )
    const seen: string[] = []
    const note = (name: string) => seen.push(...injectWhy().map(({ type }) => `${name}: ${type}`))
    ecosystem.get(ion('dynamic', ({ get }) => (note('dynamic'), get(gate))))
    ecosystem.get(ion('static', ({ getInstance }) => (note('static'), getInstance(gate).id)))

    setPage(1)
    expect(seen).toEqual([])

    setPage(2)
    setPage(3)
    expect(seen.sort()).toEqual(['dynamic: promise changed', 'static: promise changed'])
    expect(ecosystem.getInstance(gate).promise).toBe(second)
  })
})
