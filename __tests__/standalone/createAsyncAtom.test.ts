import { setImmediate as settled } from 'node:timers/promises'
import { atom, createAsyncAtom } from 'ionium/standalone'
import { raise, record } from './support.js'

interface Run {
  resolve(data: string): void
  reject(error: unknown): void
  signal: AbortSignal
}

function createForecast() {
  const city = atom('Oslo')
  const runs: Run[] = []
  const forecast = createAsyncAtom(({ signal }) => {
    city.get()
    return new Promise<string>((resolve, reject) => runs.push({ reject, resolve, signal }))
  })
  return { city, forecast, runs }
}

test('starts on the first read, and all readers share that run', async () => {
  const { forecast, runs } = createForecast()
  expect(runs).toHaveLength(0)
  expect(forecast.get()).toStrictEqual({ status: 'pending' })
  const heard = record(atom(() => forecast.get().status))

  runs[0].resolve('snow')
  await settled()
  expect(forecast.get()).toStrictEqual({ status: 'done', data: 'snow' })
  expect(heard).toEqual(['done'])
  expect(runs).toHaveLength(1)
  expect('set' in forecast).toBe(false)
})

test.each([
  ['a rejection', async () => raise('offline')],
  ['a synchronous throw', () => raise('offline')],
])('%s becomes the error state', async (_, load) => {
  const forecast = createAsyncAtom(load)
  const [next, error] = [jest.fn(), jest.fn()]
  forecast.subscribe(next, error)
  await settled()
  expect(forecast.get()).toStrictEqual({ status: 'error', error: new Error('offline') })
  expect(next).toHaveBeenCalledTimes(1)
  expect(error).not.toHaveBeenCalled()
})

test('depends, also once settled, on what it read before its first await', async () => {
  const [early, late] = [atom(1), atom(10)]
  const sum = createAsyncAtom(async () => early.get() + (await 0) + late.get())
  const heard = record(sum)
  await settled()
  late.set(20)
  await settled()
  early.set(2)
  await settled()
  expect(heard).toEqual([
    { status: 'done', data: 11 },
    { status: 'pending' },
    { status: 'done', data: 22 },
  ])
})

test.each(['resolve', 'reject'] as const)('aborts a replaced run, and drops its %s', async end => {
  const { city, forecast, runs } = createForecast()
  const heard = record(forecast)
  city.set('Lima')
  expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, false])

  runs[0][end]('snow')
  await settled()
  expect(heard).toEqual([])
  runs[1].resolve('fog')
  await settled()
  expect(heard).toEqual([{ status: 'done', data: 'fog' }])
})

test('with no subscriber, waits for a read to start the next run', async () => {
  const { city, forecast, runs } = createForecast()
  forecast.get()
  city.set('Lima')
  runs[0].resolve('snow')
  await settled()
  expect(runs).toHaveLength(1)
  expect(forecast.get()).toEqual({ status: 'pending' })

  runs[1].resolve('fog')
  await settled()
  expect(forecast.get()).toEqual({ status: 'done', data: 'fog' })
})

test('does not track what an abort listener reads', () => {
  const { city, forecast, runs } = createForecast()
  const other = atom(0)
  record(forecast)
  runs[0].signal.addEventListener('abort', () => other.get())
  city.set('Lima')
  other.set(1)
  expect(runs).toHaveLength(2)
})

test('takes a compare for its states', async () => {
  const page = atom(1)
  const results = createAsyncAtom(async () => page.get(), {
    compare: (_, next) => next.status === 'pending',
  })
  const heard = record(results)
  await settled()
  page.set(2)
  await settled()
  expect(heard).toEqual([1, 2].map(data => ({ status: 'done', data })))
})
