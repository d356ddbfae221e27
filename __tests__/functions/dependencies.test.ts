import { atomAction, atomRef, atomState, read } from 'ionium/functions'
import { cell, idle, listen, log, raise, store, takeLog, thrownBy } from './support.js'

describe('laziness', () => {
  test('nothing runs until it is needed, and then the outcome is cached', () => {
    const $a = jest.fn(() => ({}))
    const send = store.dispatch($a)
    store.invalidate($a)
    expect($a).not.toHaveBeenCalled()

    send()
    expect(store.read($a)).toBe(store.read($a))
    listen($a).clear()
    expect($a).toHaveBeenCalledTimes(1)
  })

  test('an outdated atom that is not mounted waits for the next read', async () => {
    const $a = cell(0)
    const $b = jest.fn(() => read($a))
    store.read($b)
    $a.set(1)
    store.invalidate($b)
    store.invalidate($b)
    await jest.runAllTimersAsync()
    expect([$a.runs, $b.mock.calls.length]).toEqual([1, 1])
    expect([store.read($b), $a.runs, $b.mock.calls.length]).toEqual([1, 2, 2])
  })

  test('invalidate discards the outcome and keeps the hooks', () => {
    const $runs = () => ++atomRef(0).current
    store.read($runs)
    store.invalidate($runs)
    expect(store.read($runs)).toBe(2)
  })
})

describe('errors', () => {
  test('a throw is cached, and only reads throw it', () => {
    const $broken = jest.fn(() => raise(new Error('broken')))
    listen($broken)
    store.dispatch($broken)()
    expect(thrownBy(() => store.read($broken))).toBe(thrownBy(() => store.read($broken)))
    expect($broken).toHaveBeenCalledTimes(1)
    expect(thrownBy(() => store.read(() => raise(undefined)))).toBeUndefined()
  })

  test('a reader fails with it, and keeps only the dependencies that it got to', () => {
    const [$isBroken, $before, $after] = [cell(false), cell(0), cell(0)]
    const $risky = () => (read($isBroken) ? raise('broken') : 1)
    const $sum = jest.fn(() => read($before) + read($risky) + read($after))
    listen($sum)
    store.dispatch($isBroken)(true)
    expect(thrownBy(() => store.read($sum))).toBe('broken')

    store.dispatch($after)(10)
    expect($sum).toHaveBeenCalledTimes(2)
    store.dispatch($before)(100)
    expect($sum).toHaveBeenCalledTimes(3)
    store.dispatch($isBroken)(false)
    expect(store.read($sum)).toBe(111)
  })
})

describe.each([
  ['mounted', listen],
  ['unmounted', (atom: () => unknown) => store.dispatch(atom)()],
])('while %s', (_, start) => {
  test('dependencies are those of the latest computation', () => {
    const [$isLeft, $left, $right] = [cell(true), cell(1), cell(2)]
    const $pick = jest.fn(() => [1, 2].map(() => read(read($isLeft) ? $left : $right)))
    start($pick)
    store.dispatch($right)(3)
    store.dispatch($isLeft)(false)
    expect(store.read($pick)).toEqual([3, 3])
    store.dispatch($left)(4)
    expect(store.read($pick)).toEqual([3, 3])
    expect($pick).toHaveBeenCalledTimes(2)
  })

  test('only another value, another error, or a switch between them is a change', () => {
    const $plan = cell<() => unknown>(() => () => NaN)
    const $outcome = () => read($plan)()
    const $reader = jest.fn(() => thrownBy(() => raise(read($outcome))))
    start($reader)
    const plans = [
      () => NaN,
      () => 0,
      () => -0,
      () => raise(-0),
      () => raise(-0),
      () => raise(1),
      () => 1,
    ]
    const runs = plans.map(plan => {
      store.dispatch($plan)(() => plan)
      store.read($reader)
      return $reader.mock.calls.length
    })
    expect(runs).toEqual([1, 2, 3, 4, 4, 5, 6])
  })

  test('a diamond runs each body once, in read order, and never mixes values', () => {
    const $top = cell(1)
    const $side = (name: string) => (log(name), read($top))
    const $bottom = () => log(`${read($side, 'left')}=${read($side, 'right')}`)
    start($bottom)
    takeLog()
    store.dispatch($top)(2)
    store.read($bottom)
    expect(takeLog()).toEqual(['left', 'right', '2=2'])
  })

  test('an atom outdated by its own state refreshes only what it reads again', () => {
    const $source = cell(0)
    let turnOff!: () => void
    function $gate() {
      const [isOn, setOn] = atomState(true)
      turnOff = () => setOn(false)
      return isOn && read($source)
    }
    start($gate)
    $source.set(1)
    turnOff()
    expect([store.read($gate), $source.runs]).toEqual([false, 1])
  })

  test('a cycle throws an error with its path, and ends when an input breaks it', () => {
    const $isLooped = cell(false)
    const $hen = (): number => (read($isLooped) ? read($egg) : 0)
    const $egg = (): number => read($hen) + 1
    start($egg)
    store.dispatch($isLooped)(true)
    expect(() => store.read($egg)).toThrow(/circular dependency: .*\$(egg.*\$hen|hen.*\$egg)/)
    expect(() => store.read($hen)).toThrow(/circular/)
    store.dispatch($isLooped)(false)
    expect([store.read($hen), store.read($egg)]).toEqual([0, 1])
  })

  test("a cycle ends when a member's own state breaks it", () => {
    function $hen(): number {
      const [isLooped, setLooped] = atomState(true)
      atomAction(() => setLooped(false), [])
      return isLooped ? read($egg) : 0
    }
    const $egg = (): number => read($hen) + 1
    expect(() => store.read($hen)).toThrow(/circular/)
    start($egg)
    expect(() => store.read($egg)).toThrow(/circular/)
    store.dispatch($hen)()
    expect(store.read($egg)).toBe(1)
  })

  test('a cycle that closes after a yield rejects, and ends when an input breaks it', async () => {
    const $isLooped = cell(true)
    function* $hen(): Generator<unknown, number, number> {
      yield idle()
      return read($isLooped) ? yield read($egg) : 0
    }
    function* $egg(): Generator<unknown, number, number> {
      yield idle()
      return (yield read($hen)) + 1
    }
    start($hen)
    await expect(store.read($hen)).rejects.toThrow(/circular dependency: .*\$egg.*\$hen/)
    await expect(store.read($egg)).rejects.toThrow(/circular/)
    store.dispatch($isLooped)(false)
    expect(await store.read($egg)).toBe(1)
  })
})

test('an atom that reads itself throws, even through its store', () => {
  const $tracked = (): unknown => read($tracked)
  const $untracked = (): unknown => store.read($untracked)
  expect(() => store.read($tracked)).toThrow(/circular/)
  expect(() => store.read($untracked)).toThrow(/circular/)
})

describe('size', () => {
  const $root = cell(0, 'root')
  const $link = (n: number): number => (n === 0 ? read($root) : read($link, n - 1) + 1)

  test('a first read copes with a chain of 600', () => {
    expect(store.read($link, 600)).toBe(600)
  })

  test('a first read that is too deep says so, and works from the source end', () => {
    expect(() => store.read($link, 20_000)).toThrow(/Read the chain from its source end/)
    for (let n = 0; n < 20_000; n++) store.read($link, n)
    expect(store.read($link, 20_000)).toBe(20_000)
  })

  test('a chain of 100,000 updates, mounts and unmounts', () => {
    for (let n = 0; n <= 100_000; n++) store.read($link, n)
    store.dispatch($root)(1)
    expect(store.read($link, 100_000)).toBe(100_001)

    const listener = listen($link, 100_000)
    store.dispatch($root)(2)
    expect(listener).toHaveBeenCalledTimes(1)
    listener.clear()
    expect([store.read($link, 100_000), takeLog()]).toEqual([100_002, ['+root', '-root']])
  })

  test('5,000 watched members of a family follow one atom', () => {
    const $row = (id: number) => read($root) + id
    const ids = Array.from({ length: 5000 }, (_, id) => id)
    const seen: number[] = []
    for (const id of ids) store.watch($row, id, () => seen.push(read($row, id)))
    store.dispatch($root)(1)
    expect(seen).toEqual(ids.map(id => id + 1))
  })
})
