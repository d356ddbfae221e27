import { api, asyncIon, atom, injectEffect, injectRef, ion, settle } from 'ionium'
import { atom as standalone } from 'ionium/standalone'
import { ecosystem, follow, gate, remote, server, summary } from './support.js'

const year = atom('year', 2030)
const setYear = (value: number) => ecosystem.getInstance(year).setState(value)
const success = (data: unknown) => ({
  data,
  isError: false,
  isLoading: false,
  isRefreshing: false,
  isSuccess: true,
  status: 'success',
})

describe('a run', () => {
  test.each([
    ['returns', () => api(1)],
    ['resolves to', async () => api(1)],
  ])('that %s api() fails, and says where exports go', async (_, factory) => {
    const instance = ecosystem.getInstance(asyncIon('total', factory))
    await settle(ecosystem)

    expect(summary(instance.getState())).toMatch(/^error .*"total" returned api\(\).*in an ion/)
  })

  test('that returns plain data is a success in the same flush', () => {
    const instance = ecosystem.getInstance(
      asyncIon('next', ({ get }, step: number) => get(year) + step),
      [1],
    )
    const states = follow(instance)
    setYear(2040)
    expect([states, instance.promise]).toEqual([['success 2031', 'success 2041'], undefined])
    expect(instance.getState()).toEqual(success(2041))
  })

  test('that returns a promise is loading, and keeps the last data', async () => {
    const [user, requests] = remote('user')
    const instance = ecosystem.getInstance(user)
    const states = follow(instance)
    const { promise } = instance
    await requests[0].resolve('Ada')
    instance.invalidate()
    await requests[1].reject(new Error('offline'))
    expect(states).toEqual(['loading', 'success Ada', 'loading Ada', 'error offline'])
    expect(await promise).toBe('Ada')
    await expect(instance.promise).rejects.toThrow('offline')
  })

  test('that throws is an error, and nothing reaches the writer', () => {
    const states = follow(
      ecosystem.getInstance(asyncIon('list', ({ get }) => Array(get(year)).length)),
    )
    setYear(-1)
    setYear(3)
    expect(states).toEqual(['success 2030', 'error Invalid array length', 'success 3'])
  })

  test('that is replaced or destroyed is aborted, and counts for nothing', async () => {
    const [user, requests] = remote('user')
    const instance = ecosystem.getInstance(user)
    instance.invalidate()
    expect(requests.map(({ signal }) => signal!.aborted)).toEqual([true, false])
    await requests[0].reject(requests[0].signal!.reason)
    expect(summary(instance.getState())).toBe('loading')

    instance.destroy()
    await requests[1].resolve('late')
    expect([requests[1].signal!.aborted, summary(instance.getState())]).toEqual([true, 'loading'])
    await settle(ecosystem)
  })
})

describe('getters', () => {
  test('track after any number of awaits, however runs interleave', async () => {
    const gates = [gate(), gate()]
    const rate = atom('rate', (id: number) => id)
    const price = asyncIon('price', async ({ get, select }, id: number) => {
      await gates[id].promise
      const first = get(rate, [id])
      await null
      return first + select(({ get }) => get(year))
    })
    const instances = [0, 1].map(id => ecosystem.getInstance(price, [id]))
    await Promise.all([gates[1].resolve(''), gates[0].resolve('')])

    ecosystem.getInstance(rate, [1]).setState(5)
    expect(instances.map(each => summary(each.getState()))).toEqual([
      'success 2030',
      'loading 2031',
    ])
    setYear(0)
    await settle(ecosystem)
    expect(instances.map(each => each.getState().data)).toEqual([0, 5])
  })

  test('hold what the last run read, but restart only for what this one has', async () => {
    const [request, requests] = server()
    const made = jest.fn(() => 1)
    const rate = atom('rate', made, { ttl: 0 })
    const price = ecosystem.getInstance(
      asyncIon('price', async ({ get }) => ((await request()) === 'read' ? get(rate) : 0)),
    )
    await requests[0].resolve('read')
    price.invalidate()
    ecosystem.getInstance(rate).setState(2)
    await requests[1].resolve('read')
    expect([price.getState().data, made.mock.calls.length, requests.length]).toEqual([2, 1, 2])

    price.invalidate()
    await requests[2].resolve('skip')
    expect(ecosystem.find(rate)).toBeUndefined()
  })

  test('of an outdated run throw its abort reason, and create nothing', async () => {
    const [request, requests] = server()
    const caught: unknown[] = []
    const instance = ecosystem.getInstance(
      asyncIon('late', ({ get, signal }) =>
        request(signal)
          .then(() => get(year))
          .catch(error => caught.push(error)),
      ),
    )
    instance.invalidate()
    await requests[0].resolve('')
    expect([caught, ecosystem.find(year)]).toEqual([[requests[0].signal!.reason], undefined])
  })

  test('of a settled run just read, and so do those in an effect', async () => {
    const answer = gate()
    const seen: number[] = []
    const factory = jest.fn(async ({ get }) => {
      injectEffect(() => void seen.push(get(year)), [])
      await answer.promise
      return () => get(year)
    })
    const instance = ecosystem.getInstance(asyncIon('reader', factory))
    ecosystem.batch(() => {})
    await answer.resolve('')
    setYear(1)
    expect([seen, instance.getState().data!(), factory.mock.calls.length]).toEqual([[2030], 1, 1])
  })

  test('reach a standalone atom before the first await', () => {
    const loose = standalone(1)
    const instance = ecosystem.getInstance(asyncIon('loose', () => loose.get()))
    loose.set(2)
    expect(instance.getState().data).toBe(2)
  })
})

test('injectors work after a need, and outlast a run that ends before them', async () => {
  const [user, requests] = remote('user')
  const cleanup = jest.fn()
  const visits = ecosystem.getInstance(
    asyncIon('visits', ({ need }) => {
      need(user)
      injectEffect(() => cleanup, [])
      return ++injectRef(0).current
    }),
  )
  await requests[0].resolve('Ada')
  ecosystem.getInstance(user).invalidate()
  await requests[1].resolve('Bo')
  expect([visits.getState().data, cleanup.mock.calls.length]).toEqual([2, 0])
  visits.destroy()
  expect(cleanup).toHaveBeenCalledTimes(1)
})

test.each([
  ['setData', (instance: any) => instance.exports.setData('mine')],
  [
    'setData with an updater',
    (instance: any) => instance.exports.setData((old: unknown) => old ?? 'mine'),
  ],
  ['a whole state', (instance: any) => instance.setState(success('mine'))],
  ['its store', (instance: any) => instance.store.setState(success('mine'))],
])('%s ends the run in flight, and keeps its dependencies', async (_, write) => {
  const [request, requests] = server()
  const instance = ecosystem.getInstance(
    asyncIon('report', ({ get, signal }) => (get(year), request(signal))),
  )
  write(instance)
  await settle(ecosystem)
  await requests[0].resolve('late')
  expect([summary(instance.getState()), requests[0].signal!.aborted]).toEqual([
    'success mine',
    true,
  ])
  setYear(1)
  expect(summary(instance.getState())).toBe('loading mine')
})

test('an updater that copies the state of a refresh does not leave it refreshing', async () => {
  const [user, requests] = remote('user')
  const instance = ecosystem.getInstance(user)
  await requests[0].resolve('Ada')
  const done = instance.exports.refresh()
  instance.setState(state => ({ ...state, data: 'Bo' }) as typeof state)
  await done
  expect(summary(instance.getState())).toBe('success Bo')
})

describe('hydrated with a success', () => {
  test('it shows the data, and its first run is a refresh', async () => {
    const [user, requests] = remote('user')
    ecosystem.hydrate({ user: success('served') })
    const states = follow(ecosystem.getInstance(user))
    await requests[0].reject(new Error('offline'))
    expect(states).toEqual(['refreshing served', 'success served offline'])
  })

  test('it drops a run that began before the snapshot', async () => {
    const [user, requests] = remote('user')
    const states = follow(ecosystem.getInstance(user))
    ecosystem.hydrate({ user: success('newer') })
    await requests[0].resolve('older')
    expect(states).toEqual(['loading', 'success newer'])
  })
})

test('an override takes a factory of the same form, and dependents get the usual reasons', async () => {
  const [user] = remote('user')
  const shout = ecosystem.getInstance(ion('shout', ({ get }) => get(user).data?.toUpperCase()))
  ecosystem.addOverrides([user.override(async ({ get }) => `fake ${get(year)}`)])
  await settle(ecosystem)
  expect([shout.getState(), shout.prevReasons[0].sourceId]).toEqual(['FAKE 2030', 'user'])
})

test('it needs a factory', () => {
  expect(() => asyncIon('user', 1 as never)).toThrow('Atom "user" needs a function')
})
