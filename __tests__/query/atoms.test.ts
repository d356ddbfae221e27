import { onlineManager, QueryClient } from '@tanstack/query-core'
import { asyncIon, atom, createEcosystem, type Ecosystem, retryFailed, settle } from 'ionium'
import { infiniteQueryAtom, mutationAtom, queryAtom, queryClientAtom } from 'ionium/query'
import { createStateScripts, deserialize, serialize } from 'ionium/ssr'
import { Api } from './Api.js'

let api: Api
let ecosystem: Ecosystem

beforeEach(async () => {
  api = await new Api().start()
  ecosystem = createEcosystem()
})
afterEach(() => {
  ecosystem.destroy()
  api.stop()
  onlineManager.setOnline(true)
})

const filter = atom('filter', 'all')
const optionsFor = (path: string) => ({
  queryFn: () => api.fetch(path),
  queryKey: [path],
  staleTime: 60_000,
})
const todos = queryAtom('todos', ({ get }) => optionsFor(`todos-${get(filter)}`))
const user = queryAtom('user', () => optionsFor('user'))
const orders = queryAtom('orders', ({ need }) => ({
  ...optionsFor(`orders-${need(user).length}`),
  select: text => text.toUpperCase(),
}))
const client = () => ecosystem.get(queryClientAtom)

describe('a query', () => {
  test('follows its options, and takes what the cache has', async () => {
    expect(ecosystem.get(todos).status).toBe('pending')
    for (const name of ['all', 'done', 'all']) {
      ecosystem.getInstance(filter).setState(name)
      await settle(ecosystem)
      expect(ecosystem.get(todos).data).toBe(`todos-${name}#1`)
    }
    expect(api.requests).toHaveLength(2)
  })

  test('hears of invalidateQueries, setQueryData and refetch', async () => {
    const instance = ecosystem.getInstance(user)
    await settle(ecosystem)
    void client().invalidateQueries()
    await settle(ecosystem)
    expect(instance.getState().data).toBe('user#2')
    client().setQueryData(['user'], 'set')
    expect(instance.getState().data).toBe('set')
    expect((await instance.exports.refetch()).data).toBe('user#3')
  })

  test('has getters that just read in its queryFn', async () => {
    const options = jest.fn(({ get }) => ({
      queryFn: () => api.fetch(get(filter)),
      queryKey: ['late'],
    }))
    ecosystem.get(queryAtom('late', options))
    await settle(ecosystem)
    ecosystem.getInstance(filter).setState('done')
    expect([options.mock.calls.length, api.requests]).toEqual([1, ['all']])
  })

  test('is one observer, which leaves with its last dependent', async () => {
    const stop = ecosystem.getInstance(user).addDependent()
    await settle(ecosystem)
    const query = client()
      .getQueryCache()
      .find({ queryKey: ['user'] })!
    expect(query.getObserversCount()).toBe(1)
    stop()
    expect([query.getObserversCount(), ecosystem.find(user)]).toEqual([0, undefined])
    expect([ecosystem.get(user).data, api.requests.length]).toEqual(['user#1', 1])
  })

  test('that needs another has no observer until then, and follows a retry', async () => {
    api.failing.add('user')
    expect(ecosystem.get(orders)).toMatchObject({ isPending: true, status: 'pending' })
    await settle(ecosystem)
    expect(ecosystem.get(orders)).toMatchObject({ error: { message: '500' }, status: 'error' })
    expect(client().getQueryCache().getAll()).toHaveLength(1)

    api.failing.clear()
    retryFailed(ecosystem)
    await settle(ecosystem)
    expect([ecosystem.get(orders).data, api.requests]).toEqual([
      'ORDERS-6#1',
      ['user', 'user', 'orders-6'],
    ])
  })

  test('that refetches in the background is a refresh downstream, and keeps its data if that fails', async () => {
    const name = ecosystem.getInstance(asyncIon('name', async ({ need }) => need(user)))
    await settle(ecosystem)
    const statuses = new Set<string>()
    name.addDependent({ callback: () => statuses.add(name.getState().status) })
    await client().invalidateQueries()
    api.failing.add('user')
    await client().invalidateQueries()
    retryFailed(ecosystem)
    await settle(ecosystem)
    expect([[...statuses], name.getState().data, api.requests.length]).toEqual([
      ['success'],
      'user#2',
      3,
    ])
  })

  test('that is paused is waited for, one that is disabled is an error, and neither holds up settle', async () => {
    onlineManager.setOnline(false)
    const off = queryAtom('off', () => ({ ...optionsFor('off'), enabled: false }))
    const [waits, fails] = [user, off].map(query =>
      ecosystem.getInstance(asyncIon(`of-${query.key}`, ({ need }) => need(query))),
    )
    await settle(ecosystem)
    expect([waits.getState().status, fails.getState().error?.message]).toEqual([
      'loading',
      expect.stringMatching(/"off" has no data.*disabled/),
    ])
    onlineManager.setOnline(true)
    expect(await waits.promise).toBe('user#1')
  })

  test('that is removed from the cache in mid-request is fetched again, and a cancelled one by a retry', async () => {
    ecosystem.get(user)
    client().clear()
    await settle(ecosystem)
    ecosystem.get(todos)
    await client().cancelQueries()
    retryFailed(ecosystem)
    await settle(ecosystem)
    expect([user, todos].map(query => ecosystem.get(query).status)).toEqual(['success', 'success'])
  })

  test('hears of an error, whatever its notifyOnChangeProps', async () => {
    api.failing.add('quiet')
    const quiet = queryAtom('quiet', () => ({
      ...optionsFor('quiet'),
      notifyOnChangeProps: ['data' as const],
    }))
    ecosystem.get(quiet)
    await settle(ecosystem)
    expect(ecosystem.get(quiet).status).toBe('error')
  })

  test('has pages', async () => {
    const feed = ecosystem.getInstance(
      infiniteQueryAtom('feed', () => ({
        getNextPageParam: (_page: string, _pages: string[], last: number) => last + 1,
        getPreviousPageParam: (_page: string, _pages: string[], first: number) => first - 1,
        initialPageParam: 5,
        queryFn: ({ pageParam }) => api.fetch(`${pageParam}`),
        queryKey: ['feed'],
      })),
    )
    await settle(ecosystem)
    await feed.exports.fetchNextPage()
    await feed.exports.fetchPreviousPage()
    expect(feed.getState().data!.pages).toEqual(['4#1', '5#1', '6#1'])
  })

  test('must return its options at once', () => {
    expect(ecosystem.get(queryAtom('slow', (async () => ({})) as never)).error!.message).toMatch(
      /"slow" must return its options.*use need/,
    )
  })
})

describe('a mutation', () => {
  const save = mutationAtom('save', () => ({ mutationFn: (path: string) => api.fetch(path) }))

  test('has a status, never rejects from mutate, and is neither retried nor dehydrated', async () => {
    const instance = ecosystem.getInstance(save)
    const { mutate, mutateAsync, reset } = instance.exports
    api.failing.add('bad')
    mutate('bad')
    expect(instance.getState().status).toBe('pending')
    await settle(ecosystem)
    retryFailed(ecosystem)
    expect([instance.getState().status, instance.promise, api.requests]).toEqual([
      'error',
      undefined,
      ['bad'],
    ])
    reset()
    expect(instance.getState().status).toBe('idle')
    expect(await mutateAsync('good')).toBe('good#1')
    expect(Object.keys(ecosystem.dehydrate())).toEqual([])
  })

  test('holds up settle after its instance has gone', async () => {
    const instance = ecosystem.getInstance(save)
    instance.exports.mutate('late')
    instance.destroy()
    await settle(ecosystem)
    expect([client().isMutating(), api.requests]).toEqual([0, ['late']])
  })

  test('that is called while its options wait runs once they are in', async () => {
    const rename = mutationAtom('rename', ({ need }) => {
      const { length } = need(user)
      return { mutationFn: () => api.fetch(`rename-${length}`) }
    })
    expect(await ecosystem.getInstance(rename).exports.mutateAsync()).toBe('rename-6#1')
  })
})

describe('the client', () => {
  test("is cleared with the ecosystem, unless it is somebody else's", async () => {
    const shared = new QueryClient()
    const clients = []
    for (const overrides of [[], [queryClientAtom.override(shared)]]) {
      ecosystem.setOverrides(overrides)
      ecosystem.get(user)
      await settle(ecosystem)
      clients.push(client())
      ecosystem.wipe()
    }
    expect(clients.map(each => each.getQueryData(['user']))).toEqual([undefined, 'user#2'])
  })
})

describe('on a server', () => {
  async function serve() {
    const request = createEcosystem({ ssr: true })
    request.get(orders)
    await settle(request)
    const snapshot = deserialize(serialize(request.dehydrate()))
    request.destroy()
    return snapshot
  }

  test("a query's key, its data before select and its age travel, and nothing is fetched twice", async () => {
    const snapshot = await serve()
    expect(snapshot.orders).toEqual({
      data: 'orders-6#1',
      queryKey: ['orders-6'],
      updatedAt: expect.any(Number),
    })
    ecosystem.hydrate(snapshot)
    expect(ecosystem.get(orders)).toMatchObject({ data: 'ORDERS-6#1', isFetching: false })
    await settle(ecosystem)
    expect(api.requests).toHaveLength(2)
  })

  test('they do not replace a newer cache, and do replace an older request', async () => {
    const snapshot = await serve()
    client().setQueryData(['orders-6'], 'newer', { updatedAt: Date.now() + 1 })
    ecosystem.get(user)
    ecosystem.hydrate(snapshot)
    await settle(ecosystem)
    expect([ecosystem.get(user).data, ecosystem.get(orders).data]).toEqual(['user#1', 'NEWER'])
  })

  test('a query with no data sends nothing, and none leaves a timer', async () => {
    const request = createEcosystem({ ssr: true })
    const nextScript = createStateScripts(request)
    const timers = jest.spyOn(globalThis, 'setTimeout')
    request.get(
      queryAtom('kept', () => ({ ...optionsFor('kept'), gcTime: 5000, refetchInterval: 5000 })),
    )
    expect(nextScript()).toBeUndefined()
    await settle(request)
    expect(nextScript()!.dangerouslySetInnerHTML.__html).toMatch('kept#1')
    request.destroy()
    expect(timers.mock.calls.filter(([, delay]) => delay! > 0)).toEqual([])
  })
})
