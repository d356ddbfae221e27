import { api, atom, createEcosystem, settle, wipe, type Ecosystem } from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => void (ecosystem = createEcosystem()))
afterEach(wipe)

const query = (key: string, promise: unknown) =>
  ecosystem.getInstance(atom(key, () => api(promise as Promise<unknown>)))

test('a promise that another atom has seen settle serves a later one too', async () => {
  const promise = Promise.resolve('shared')
  query('first', promise)
  await settle(ecosystem)

  const second = query('second', promise)
  await settle(ecosystem)
  expect(second.getState().data).toBe('shared')
})

test('a thenable that answers at once, and twice, settles later, and once', async () => {
  const instance = query('eager', {
    then: (resolve: (value: string) => void) => ['first', 'second'].forEach(each => resolve(each)),
  })
  expect(instance.getState().status).toBe('loading')
  await settle(ecosystem)
  expect(instance.getState().data).toBe('first')
})

test('a reason that is itself a promise is not unwrapped', async () => {
  const reason = Promise.resolve('not data')
  const instance = query('odd', Promise.reject(reason))
  await settle(ecosystem)
  expect(instance.getState().error).toBe(reason)
})

test('an atom that has stopped being a query ignores its old promise', async () => {
  let isOffline = false
  const instance = ecosystem.getInstance(
    atom('feed', (): unknown => (isOffline ? 'offline' : api(Promise.resolve('news')))),
  )

  isOffline = true
  instance.invalidate()
  await settle(ecosystem)
  expect(instance.getState()).toBe('offline')
})

test('an atom that becomes a query of the promise that it only suspended on follows it', async () => {
  const promise = Promise.resolve('news')
  let isQuery = false
  const instance = ecosystem.getInstance(
    atom('feed', (): unknown => (isQuery ? api(promise) : api('none').setPromise(promise))),
  )

  isQuery = true
  instance.invalidate()
  await settle(ecosystem)
  expect(instance.getState()).toMatchObject({ data: 'news' })
})

test("an error from a dependent of a promise's result is logged with the atom's id", async () => {
  const log = jest.spyOn(console, 'error').mockImplementation(() => {})
  const failure = new Error('refused')
  const stop = query('feed', Promise.resolve('news')).addDependent({
    callback() {
      throw failure
    },
  })

  await settle(ecosystem)
  stop()
  expect(log.mock.calls).toEqual([[expect.stringContaining('promise of atom "feed"'), failure]])
})

test('an aborted settle lists what is pending, and has the reason as its cause', async () => {
  query('first', new Promise(() => {}))
  query('second', new Promise(() => {}))

  await expect(settle(ecosystem, { signal: AbortSignal.abort('late') })).rejects.toMatchObject({
    cause: 'late',
    message: expect.stringContaining('"first", "second"'),
  })
})
