import { api, asyncIon, atom, injectPromise, ion, settle } from 'ionium'
import { ecosystem, endOfTick, follow, gate, remote, server, summary } from './support.js'

test.each<[string, (promise: Promise<string>) => any]>([
  ['an async ion', promise => asyncIon('source', () => promise)],
  ['a promise atom', promise => atom('source', () => api(promise))],
  ['injectPromise', promise => atom('source', () => injectPromise(() => promise, []))],
  [
    'bare data',
    promise => atom('source', () => injectPromise(() => promise, [], { dataOnly: true })),
  ],
  ['a plain state with a promise', promise => atom('source', () => api('Ada').setPromise(promise))],
  [
    'an ion that passes a state on',
    promise => ion('source', ({ get }) => get(asyncIon('inner', () => promise))),
  ],
])('it waits for %s, and throws its error', async (_, define) => {
  for (const [end, outcome, last] of [
    ['resolve', 'Ada', 'success Ada!'],
    ['reject', new Error('no'), 'error no'],
  ] as const) {
    const answer = gate<any>()
    const source = define(answer.promise)
    const states = follow(
      ecosystem.getInstance(asyncIon('shout', ({ need }) => `${need(source)}!`)),
    )
    await answer[end](outcome)
    expect(states).toEqual(['loading', last])
    ecosystem.wipe()
  }
})

test('it gives the state of a plain atom', () => {
  const plain = atom('plain', (id: number) => ({ id }))
  expect(ecosystem.get(asyncIon('copy', ({ need }) => need(plain, [1]))).data).toEqual({ id: 1 })
})

test.each([
  ['at once', false],
  ['after an await', true],
])(
  'a waterfall shows nothing in between, even if the factory catches what need threw %s',
  async (_, isLate) => {
    const [[a, first], [b, second]] = [remote('a'), remote('b')]
    const both = asyncIon('both', async ({ need }) => {
      if (isLate) await null
      try {
        return need(a) + need(b)
      } catch {
        return 'caught'
      }
    })
    const states = follow(ecosystem.getInstance(both))
    await endOfTick()
    await first[0].resolve('A')
    await second[0].resolve('B')
    expect(states).toEqual(['loading', 'success AB'])
  },
)

test('a factory may catch the error of what it needs', async () => {
  const [user, requests] = remote('user')
  const name = ecosystem.getInstance(
    asyncIon('name', ({ need }) => {
      try {
        return need(user)
      } catch {
        return 'guest'
      }
    }),
  )
  await requests[0].reject(new Error('401'))
  expect(summary(name.getState())).toBe('success guest')
})

test('the caller does not run for isRefreshing, unless it gets the state too', async () => {
  const [user, requests] = remote('user')
  const [needs, gets] = [
    jest.fn(({ need }) => need(user)),
    jest.fn(({ get, need }) => [need(user), get(user)]),
  ]
  ecosystem.get(asyncIon('needs', needs))
  ecosystem.get(asyncIon('gets', gets))
  await requests[0].resolve('Ada')
  void ecosystem.getInstance(user).exports.refresh()
  await requests[1].resolve('Ada')
  expect([needs.mock.calls.length, gets.mock.calls.length]).toEqual([2, 4])

  void ecosystem.getInstance(user).exports.refresh()
  await requests[2].resolve('Bo')
  expect(ecosystem.find('needs')!.getState().data).toBe('Bo')
  expect(ecosystem.viewGraph().needs.dependencies).toMatchObject([
    { key: 'user', operation: 'need' },
  ])
})

test('needAll starts them all, and throws a failure while others load', async () => {
  const [[a, first], [b, second]] = [remote('a'), remote('b')]
  const states = follow(
    ecosystem.getInstance(
      asyncIon('all', ({ getInstance, needAll }) => needAll(a, getInstance(b)).join()),
    ),
  )
  await second[0].reject(new Error('no'))
  ecosystem.getInstance(b).exports.setData('B')
  await first[0].resolve('A')
  expect(states).toEqual(['loading', 'error no', 'loading', 'success A,B'])
})

test.each([
  [false, false],
  [true, false],
  [false, true],
  [true, true],
])('atoms that need each other fail, and do not hang (late: %s, %s)', async (...isLate) => {
  const [request] = server()
  const define = (index: number): any =>
    asyncIon(`n${index}`, async ({ need }) => {
      if (isLate[index]) await null
      return need(atoms[1 - index]) + request()
    })
  const atoms = [define(0), define(1)]
  ecosystem.get(atoms[0])
  await settle(ecosystem)
  expect(ecosystem.get(atoms[0]).error.message).toMatch(/circular/i)
})

test('a waterfall may be longer than the call stack, and runs each factory about twice', async () => {
  let runs = 0
  const step: any = asyncIon('step', async ({ need }, depth: number) => {
    runs++
    return depth === 0 ? 0 : need(step, [depth - 1]) + 1
  })
  ecosystem.get(step, [3000])
  await settle(ecosystem)
  expect(summary(ecosystem.get(step, [3000]))).toBe('success 3000')
  expect(runs).toBeLessThan(6100)
})

test('it recovers when a dependency whose first evaluation threw would no longer', () => {
  const log = jest.spyOn(console, 'error').mockImplementation(() => {})
  const text = atom('text', '{')
  const parsed = ion('parsed', ({ get }) => JSON.parse(get(text)))
  const wrapped = ion('wrapped', ({ get }) => get(parsed))
  const instance = ecosystem.getInstance(asyncIon('value', ({ need }) => need(wrapped)))
  ecosystem.getInstance(text).setState('1')
  expect(summary(instance.getState())).toBe('success 1')
  log.mockClear()
})
