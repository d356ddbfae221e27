import {
  api,
  atom,
  createEcosystem,
  injectAtomValue,
  injectEffect,
  injectPromise,
  injectStore,
  ion,
  settle,
  zeduxTypes,
} from 'ionium'
import type { Ecosystem } from 'ionium'

interface Request {
  reject: (error: unknown) => void
  resolve: (data: string) => void
}

let ecosystem: Ecosystem
let requests: Record<string, Request>

const request = (path: string) =>
  new Promise<string>((resolve, reject) => {
    requests[path] = { reject, resolve }
  })
const pageAtom = atom('page', (path: string) => api(request(path)))

/** Whether `promise` is done once every due timer and microtask has had its turn. */
async function isDone(promise: unknown) {
  let done = false
  const finish = () => (done = true)
  Promise.resolve(promise).then(finish, finish)
  await jest.advanceTimersByTimeAsync(10)
  return done
}

beforeEach(() => {
  jest.useFakeTimers()
  ecosystem = createEcosystem()
  requests = {}
})
afterEach(() => {
  ecosystem.destroy()
  jest.useRealTimers()
})

describe('settle', () => {
  test('resolves when its own ecosystem is idle, whatever ttls or other ecosystems wait for', async () => {
    const other = createEcosystem()
    other.get(pageAtom, ['slow'])
    ecosystem.getInstance(atom('cached', 1, { ttl: 60_000 })).addDependent()()

    expect(await isDone(settle(ecosystem))).toBe(true)
    other.destroy()
  })

  test.each([
    ['a promise atom', () => api(request('a'))],
    ['injectPromise', () => injectPromise(() => request('a'), [])],
    ['setPromise', () => api('ready').setPromise(request('a'))],
  ])('waits for the promise of %s', async (_, factory: () => unknown) => {
    ecosystem.get(atom('loader', factory))
    const settled = settle(ecosystem)
    expect(await isDone(settled)).toBe(false)

    requests.a.resolve('A')
    expect(await isDone(settled)).toBe(true)
  })

  test('follows a waterfall on a server, and leaves a complete snapshot', async () => {
    const server = createEcosystem({ ssr: true })
    const linkedAtom = ion('linked', ({ get }) => {
      const { data } = get(pageAtom, ['index'])
      return data && get(pageAtom, [data]).data
    })
    server.get(linkedAtom)
    const snapshot = settle(server).then(() => server.dehydrate({ include: [linkedAtom] }))

    requests.index.resolve('about')
    expect(await isDone(snapshot)).toBe(false)

    requests.about.resolve('About us')
    expect(await isDone(snapshot)).toBe(true)
    expect(await snapshot).toEqual({ linked: 'About us' })
  })

  test('waits for a deferred write to reach dependents', async () => {
    const countAtom = atom('count', 1)
    const seen: number[] = []
    ecosystem.get(ion('log', ({ get }) => seen.push(get(countAtom))))
    ecosystem.getInstance(countAtom).setState(2, zeduxTypes.batch)
    const seenWhenSettled = settle(ecosystem).then(() => [...seen])

    expect(await isDone(seenWhenSettled)).toBe(true)
    expect(await seenWhenSettled).toEqual([1, 2])
  })

  test('waits for a queued effect, and for the promise that it starts', async () => {
    ecosystem.get(
      atom('preload', () => injectEffect(() => void ecosystem.get(pageAtom, ['a']), [])),
    )
    const settled = settle(ecosystem)
    expect(await isDone(settled)).toBe(false)

    requests.a.resolve('A')
    expect(await isDone(settled)).toBe(true)
  })

  test('counts a rejected atom as settled', async () => {
    const page = ecosystem.getInstance(pageAtom, ['a'])
    const status = settle(ecosystem).then(() => page.getState().status)
    requests.a.reject(new Error('offline'))

    expect(await isDone(status)).toBe(true)
    expect(await status).toBe('error')
  })

  test('stops waiting for a promise that was replaced', async () => {
    const pathAtom = atom('path', 'old')
    ecosystem.get(ion('current', ({ get }) => api(request(get(pathAtom)))))
    const settled = settle(ecosystem)
    ecosystem.getInstance(pathAtom).setState('new')
    requests.new.resolve('New')

    expect(await isDone(settled)).toBe(true)
  })

  test('stops waiting for an instance that was destroyed', async () => {
    const page = ecosystem.getInstance(pageAtom, ['a'])
    const settled = settle(ecosystem)
    expect(await isDone(settled)).toBe(false)

    page.destroy()
    expect(await isDone(settled)).toBe(true)
  })

  test('rejects on abort, naming only the ids that are still pending', async () => {
    for (const path of ['fast', 'slow', 'stuck']) ecosystem.get(pageAtom, [path])
    const controller = new AbortController()
    const outcome = settle(ecosystem, { signal: controller.signal }).catch(error => error)
    requests.fast.resolve('Fast')
    expect(await isDone(outcome)).toBe(false)

    controller.abort()
    const { message } = await outcome
    expect(message).toContain('page-["slow"]')
    expect(message).toContain('page-["stuck"]')
    expect(message).not.toContain('fast')
  })

  test('rejects if the signal was aborted beforehand', async () => {
    ecosystem.get(pageAtom, ['a'])

    await expect(settle(ecosystem, { signal: AbortSignal.abort() })).rejects.toThrow('page-["a"]')
  })
})

describe('a hydrated promise state', () => {
  const flags = { isError: false, isLoading: false, isSuccess: false }
  const success = (data: string) => ({ ...flags, data, isSuccess: true, status: 'success' })
  const loading = { ...flags, isLoading: true, status: 'loading' }
  const pathAtom = atom('path', 'a')
  const articleAtom = atom('article', () => {
    const path = injectAtomValue(pathAtom)
    return injectPromise(() => request(path), [path], {
      hydrate: true,
      runOnHydrate: false,
      runOnInvalidate: true,
    })
  })

  test.each([
    ['a promise atom', () => api(request('a'))],
    ['injectPromise', () => injectPromise(() => request('a'), [], { hydrate: true })],
  ])(
    'is shown at once by %s, whose promise then refreshes it',
    async (_, factory: () => unknown) => {
      ecosystem.hydrate({ loader: success('from the server') })
      const loader = ecosystem.getInstance(atom('loader', factory))
      expect(loader.getState()).toEqual(success('from the server'))

      requests.a.resolve('fresh')
      await jest.runAllTimersAsync()
      expect(loader.getState()).toEqual(success('fresh'))
    },
  )

  test('spares the request when runOnHydrate is false, through re-evaluations too', async () => {
    const formAtom = atom('form', () => {
      const draft = injectStore('')
      const options = { hydrate: true, runOnHydrate: false }
      return injectPromise(() => request('a'), [], options).setExports({ type: draft.setState })
    })
    ecosystem.hydrate({ form: success('from the server') })
    const form = ecosystem.getInstance(formAtom)
    form.exports.type('hello')

    expect(await isDone(settle(ecosystem))).toBe(true)
    expect(form.getState()).toEqual(success('from the server'))
    expect(requests).toEqual({})
  })

  test.each([
    ['its deps change', 'b', () => ecosystem.getInstance(pathAtom).setState('b')],
    ['it is invalidated', 'a', () => ecosystem.getInstance(articleAtom).invalidate()],
  ])('is requested again once %s', async (_, path, change) => {
    ecosystem.hydrate({ article: success('from the server') })
    const article = ecosystem.getInstance(articleAtom)
    change()
    expect(Object.keys(requests)).toEqual([path])
    expect(article.getState()).toEqual({ ...loading, data: 'from the server' })

    requests[path].resolve('fresh')
    await jest.runAllTimersAsync()
    expect(article.getState()).toEqual(success('fresh'))
  })

  test.each([
    ['it was dehydrated while loading', { article: loading }],
    ['the snapshot lacks it', {}],
  ])('is requested despite runOnHydrate if %s', async (_, snapshot) => {
    ecosystem.hydrate(snapshot)
    const article = ecosystem.getInstance(articleAtom)
    const settled = settle(ecosystem)
    expect(await isDone(settled)).toBe(false)

    requests.a.resolve('fresh')
    expect(await isDone(settled)).toBe(true)
    expect(article.getState()).toEqual(success('fresh'))
  })
})
