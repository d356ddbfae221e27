import { atom, createAtom, type ReadonlyAtom } from 'ionium/standalone'
import { raise, record, thrownBy } from './support.js'

const sameId = (a: { id: number }, b: { id: number }) => a.id === b.id

describe('a writable atom', () => {
  test('is also made by createAtom', () => {
    expect(createAtom).toBe(atom)
  })

  test('shows a value or an update to the next get, through detached functions', () => {
    const { get, set } = atom(1)
    expect(set(2)).toBeUndefined()
    expect(get()).toBe(2)
    set(previous => previous * 5)
    set(previous => previous + 1)
    expect(get()).toBe(11)
  })

  test('stores a function that an updater returns', () => {
    const action = atom<(() => void) | null>(null)
    const stored = jest.fn()
    action.set(() => stored)
    expect(action.get()).toBe(stored)
    expect(stored).not.toHaveBeenCalled()
  })

  test('does not track what an updater or compare reads', () => {
    const step = atom(1)
    const total = atom(0, { compare: (a, b) => step.get() > 0 && a === b })
    const compute = jest.fn(() => total.set(sum => sum + step.get()))
    atom(compute).subscribe({})
    step.set(2)
    expect(compute).toHaveBeenCalledTimes(1)
  })

  test('treats undefined as a value, and compares with Object.is', () => {
    const level = atom<number | undefined>(1)
    const heard = record(level)
    for (const value of [undefined, undefined, NaN, NaN, 0, -0]) level.set(value)
    expect(heard).toEqual([undefined, NaN, 0, -0])
  })

  test('keeps the old value, and runs nothing, when compare says unchanged', () => {
    const first = { id: 1 }
    const compare = jest.fn(sameId)
    const row = atom(first, { compare })
    const compute = jest.fn(() => row.get())
    const heard = record(atom(compute))
    record(row)

    row.set({ id: 1 })
    expect(row.get()).toBe(first)
    expect(compute).toHaveBeenCalledTimes(1)

    row.set({ id: 2 })
    expect(heard).toEqual([{ id: 2 }])
    expect(compare.mock.calls).toEqual([
      [first, { id: 1 }],
      [first, { id: 2 }],
    ])
  })

  test('compares a write with the one before it, though nobody read that', () => {
    const row = atom({ id: 1, text: 'old' }, { compare: sameId })
    row.set({ id: 2, text: 'other' })
    row.set({ id: 1, text: 'new' })
    expect(row.get().text).toBe('new')
  })

  test('is unchanged by a write whose updater or compare throws', () => {
    const level = atom<number>(1, { compare: () => raise('compare') })
    expect(() => level.set(() => raise('updater'))).toThrow('updater')
    expect(() => level.set(2)).toThrow('compare')
    expect(level.get()).toBe(1)
  })
})

describe('a computed atom', () => {
  test('has no set', () => {
    expect('set' in atom(() => 1)).toBe(false)
  })

  test.each(['get', 'subscribe'] as const)('first runs on %s', method => {
    const compute = jest.fn(() => 1)
    const one = atom(compute)
    expect(compute).not.toHaveBeenCalled()
    one[method]({})
    expect(compute).toHaveBeenCalledTimes(1)
  })

  test('is given its last result', () => {
    const reading = atom(3)
    const compute = jest.fn((highest = 0) => Math.max(highest, reading.get()))
    const peak = atom(compute)
    peak.get()
    reading.set(2)
    expect(peak.get()).toBe(3)
    expect(compute.mock.calls).toEqual([[undefined], [3]])
  })

  test('runs again only after a dependency has changed, and only when read', () => {
    const [side, other] = [atom(1), atom(1)]
    const compute = jest.fn(() => side.get() ** 2)
    const area = atom(compute)
    area.get()
    other.set(2)
    area.get()
    side.set(2)
    side.set(3)
    expect(compute).toHaveBeenCalledTimes(1)
    expect(area.get()).toBe(9)
    expect(compute).toHaveBeenCalledTimes(2)
  })

  test.each([true, false])('depends on what its latest run read (watched: %s)', isWatched => {
    const [isMetric, metres, feet] = [atom(true), atom(1), atom(3)]
    const compute = jest.fn(() => (isMetric.get() ? metres : feet).get())
    const length = atom(compute)
    if (isWatched) length.subscribe({})
    length.get()

    isMetric.set(false)
    expect(length.get()).toBe(3)
    metres.set(2)
    length.get()
    expect(compute).toHaveBeenCalledTimes(2)
    feet.set(6)
    expect(length.get()).toBe(6)
  })

  test('is not run for a reader that no longer needs it', () => {
    const guest = atom<{ name: string } | null>({ name: 'Ada' })
    const compute = jest.fn(() => guest.get()!.name)
    const name = atom(compute)
    const heard = record(atom(() => (guest.get() ? name.get() : 'nobody')))
    guest.set(null)
    expect(heard).toEqual(['nobody'])
    expect(compute).toHaveBeenCalledTimes(1)
  })

  test('runs and notifies once, with no mix of old and new, however many paths lead to it', () => {
    const base = atom(1)
    const near = atom(() => base.get() * 10)
    const far = atom(() => near.get() * 10)
    const compute = jest.fn(() => base.get() + near.get() + far.get())
    const sum = atom(compute)
    const seenByListener: number[] = []
    base.subscribe(() => seenByListener.push(sum.get()))
    const heard = record(sum)

    base.set(2)
    expect(heard).toEqual([222])
    expect(seenByListener).toEqual([222])
    expect(compute.mock.results.map(({ value }) => value)).toEqual([111, 222])
  })

  test('skips compare at first, and then keeps its old value if that says unchanged', () => {
    const cents = atom(120)
    const compare = jest.fn(sameId)
    const band = atom(() => ({ id: Math.floor(cents.get() / 100) }), { compare })
    const downstream = jest.fn(() => band.get())
    const heard = record(atom(downstream))
    const first = band.get()
    expect(compare).not.toHaveBeenCalled()

    cents.set(180)
    expect(band.get()).toBe(first)
    expect(downstream).toHaveBeenCalledTimes(1)
    cents.set(200)
    expect(heard).toEqual([{ id: 2 }])
  })
})

describe('a computed atom that throws', () => {
  function createRoot(initial: number) {
    const input = atom(initial)
    const compute = jest.fn(() => (input.get() < 0 ? raise('negative') : Math.sqrt(input.get())))
    return { compute, input, root: atom(compute) }
  }

  test('rethrows the same error until a dependency changes', () => {
    const { compute, input, root } = createRoot(-1)
    expect(thrownBy(root.get)).toBe(thrownBy(atom(() => root.get()).get))
    expect(compute).toHaveBeenCalledTimes(1)
    input.set(9)
    expect(root.get()).toBe(3)
  })

  test('tells subscribers through error, and then of its recovery, even to the same value', () => {
    const { input, root } = createRoot(4)
    const heard: unknown[] = []
    root.subscribe(
      value => heard.push(value),
      error => heard.push(error),
    )
    input.set(-1)
    input.set(4)
    expect(heard).toEqual([new Error('negative'), 2])
  })

  test('throws to the writer for a subscriber without error, which stays subscribed', () => {
    const { input, root } = createRoot(4)
    const heard = record(root)
    const error = jest.fn()
    root.subscribe({ error })
    expect(() => input.set(-1)).toThrow('negative')
    expect(error).toHaveBeenCalledTimes(1)
    input.set(9)
    expect(heard).toEqual([3])
  })

  test('can be subscribed to while it is failing', () => {
    const { input, root } = createRoot(-1)
    const heard = record(root)
    input.set(9)
    expect(heard).toEqual([3])
  })

  test('has no value for compare after a first run that failed', () => {
    const id = atom(0)
    const row = atom(() => ({ id: id.get() || raise('no row') }), { compare: sameId })
    expect(row.get).toThrow('no row')
    id.set(1)
    expect(row.get()).toEqual({ id: 1 })
  })
})

describe('a cycle', () => {
  test('of one atom is an error', () => {
    const self: ReadonlyAtom<number> = atom(() => self.get())
    expect(self.get).toThrow('circular dependency')
  })

  test.each([true, false])('is an error until it is opened (watched: %s)', isWatched => {
    const isClosed = atom(false)
    const hen: ReadonlyAtom<number> = atom(function chicken() {
      return isClosed.get() ? egg.get() : 0
    })
    const egg = atom(() => hen.get() + 1)
    if (isWatched) egg.subscribe({ error() {} })
    expect(egg.get()).toBe(1)

    isClosed.set(true)
    expect(egg.get).toThrow(/circular dependency.*chicken/)
    expect(hen.get).toThrow('circular dependency')
    isClosed.set(false)
    expect(egg.get()).toBe(1)
  })
})
