import { api, asyncIon, atom, injectPromise, ion, retryFailed, settle } from 'ionium'
import { ecosystem, endOfTick, follow, remote, server, summary } from './support.js'

async function loaded(key = 'user') {
  const [template, requests] = remote(key)
  const instance = ecosystem.getInstance(template)
  await requests[0].resolve('Ada')
  return { instance, requests, template, ...instance.exports }
}

describe('refresh', () => {
  test('keeps the data and the promise, and settle waits for it', async () => {
    const { instance, refresh, requests } = await loaded()
    const [states, { promise }, onDone] = [follow(instance), instance, jest.fn()]
    void refresh().then(onDone)
    void settle(ecosystem).then(onDone)
    await endOfTick()
    expect(onDone).not.toHaveBeenCalled()

    await requests[1].reject(new Error('offline'))
    expect(onDone).toHaveBeenCalledTimes(2)
    void refresh()
    await requests[2].resolve('Bo')
    expect(states).toEqual([
      'success Ada',
      'refreshing Ada',
      'success Ada offline',
      'refreshing Ada offline',
      'success Bo',
    ])
    expect(instance.promise).toBe(promise)
  })

  test('is an ordinary run with any other status, and resolves on destruction', async () => {
    const [user, requests] = remote('user')
    const instance = ecosystem.getInstance(user)
    await requests[0].reject(new Error('offline'))
    const done = instance.exports.refresh()
    expect(summary(instance.getState())).toBe('loading')
    instance.destroy()
    await Promise.all([done, instance.exports.refresh()])
  })

  test('runs this atom alone', async () => {
    const { requests, template } = await loaded()
    await ecosystem.getInstance(asyncIon('name', ({ need }) => need(template))).exports.refresh()
    expect(requests).toHaveLength(1)
  })

  test.each<[string, (user: any) => (getters: any) => unknown]>([
    [
      'need',
      user =>
        ({ need }) =>
          need(user),
    ],
    [
      'get',
      user =>
        ({ get }) =>
          get(user).data,
    ],
    [
      'an ion and a selector',
      user => {
        const name = ion('name', ({ get }) => get(user).data)
        const select = ({ get }: any) => get(name)
        return getters => getters.select(select)
      },
    ],
  ])('stays one downstream, through %s, and any other cause does not', async (_, reader) => {
    const { refresh, requests, setData, template } = await loaded()
    const read = reader(template)
    const orders = asyncIon('orders', async getters => `${read(getters)}'s`)
    const states = follow(
      ecosystem.getInstance(asyncIon('total', async ({ need }) => need(orders))),
    )
    await endOfTick()
    states.length = 0

    void refresh()
    await requests[1].resolve('Bo')
    expect(states).toEqual(["refreshing Ada's", "success Bo's"])
    ecosystem.batch(() => (setData('Cy'), refresh()))
    expect(states.at(-1)).toBe("loading Bo's")
  })

  test('that waits at a need stays one', async () => {
    const { refresh, requests, template } = await loaded()
    const [request, accounts] = server()
    const account = asyncIon('account', (_, _name: string) => request())
    const states = follow(
      ecosystem.getInstance(asyncIon('sum', ({ need }) => need(account, [need(template)]))),
    )
    await accounts[0].resolve('1')
    void refresh()
    await requests[1].resolve('Bo')
    await accounts[1].resolve('2')
    expect(states).toEqual(['loading', 'success 1', 'refreshing 1', 'success 2'])
  })
})

describe('retryFailed', () => {
  test.each<[string, (request: () => Promise<string>) => any]>([
    ['an async ion', request => asyncIon('source', () => request())],
    ['a promise atom', request => atom('source', () => api(request()))],
    ['injectPromise', request => atom('source', () => injectPromise(() => request(), []))],
    [
      'an injected promise that is not returned',
      request => atom('source', () => injectPromise(() => request(), []).store),
    ],
  ])(
    'makes the failed request of %s once, and those that passed it on follow',
    async (_, define) => {
      const [[request, requests], [next, nexts]] = [server(), server()]
      const source = define(request)
      const states = follow(
        ecosystem.getInstance(asyncIon('after', ({ need }) => (need(source), next()))),
      )
      await requests[0].reject(new Error('500'))
      retryFailed(ecosystem)
      retryFailed(ecosystem)
      await requests[1].resolve('')
      await nexts[0].resolve('done')
      expect([states, requests.length, nexts.length]).toEqual([
        ['loading', 'error 500', 'loading', 'success done'],
        2,
        1,
      ])
    },
  )

  test('leaves alone what still shows data', async () => {
    const { refresh, requests } = await loaded()
    void refresh()
    await requests[1].reject(new Error('500'))
    retryFailed(ecosystem)
    expect(requests).toHaveLength(2)
  })
})
