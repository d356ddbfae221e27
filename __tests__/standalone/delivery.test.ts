import { atom, batch } from 'ionium/standalone'
import { raise, record } from './support.js'

describe('listeners', () => {
  test('have run, in subscription order, when set returns', () => {
    const bell = atom(0)
    const order: string[] = []
    for (const name of ['a', 'b', 'c']) bell.subscribe(() => order.push(name))
    bell.set(1)
    expect(order).toEqual(['a', 'b', 'c'])
  })

  test('are not tracked, even when a computation caused the write', () => {
    const [bell, other] = [atom(0), atom(0)]
    const listener = jest.fn(() => other.get())
    bell.subscribe(listener)
    const compute = jest.fn(() => bell.set(1))
    atom(compute).subscribe({})

    other.set(1)
    expect(listener).toHaveBeenCalledTimes(1)
    expect(compute).toHaveBeenCalledTimes(1)
  })

  test('do not hear of the change during which they were added', () => {
    const bell = atom(0)
    const late = jest.fn()
    bell.subscribe(() => bell.subscribe(late))
    bell.set(1)
    expect(late).not.toHaveBeenCalled()
  })

  test('see their own write at once, and others hear of it after they return', () => {
    const [cause, result] = [atom(0), atom(0)]
    const log: string[] = []
    result.subscribe(value => log.push(`heard ${value}`))
    cause.subscribe(value => {
      result.set(value)
      log.push(`wrote ${result.get()}`)
    })
    cause.set(1)
    expect(log).toEqual(['wrote 1', 'heard 1'])
  })

  test('get the value that is current at their turn', () => {
    const volume = atom(0)
    const before = record(volume)
    volume.subscribe(value => volume.set(Math.min(value, 10)))
    const after = record(volume)
    volume.set(11)
    expect({ before, after }).toEqual({ before: [11, 10], after: [10] })
  })

  test.each(['directly', 'through a computed atom'])('miss a change of their own, made %s', how => {
    const count = atom(0)
    const source = how === 'directly' ? count : atom(() => count.get())
    source.subscribe(() => count.set(value => value + 1))
    count.set(1)
    expect(count.get()).toBe(2)
    count.set(1)
    expect(count.get()).toBe(2)
  })

  test("end in an error if they keep changing each other's sources, and later updates flow", () => {
    const [ping, pong] = [atom(0), atom(0)]
    const rally = ping.subscribe(value => pong.set(value + 1))
    pong.subscribe(value => ping.set(value + 1))
    expect(() => ping.set(1)).toThrow('update loop')

    rally.unsubscribe()
    pong.set(-5)
    expect(ping.get()).toBe(-4)
  })

  test('all run if some throw, and the outermost write throws the first exception', () => {
    const [outer, inner] = [atom(0), atom(0)]
    const afterInnerWrite = jest.fn()
    outer.subscribe(value => {
      inner.set(value)
      afterInnerWrite()
    })
    inner.subscribe(() => raise('first'))
    inner.subscribe(() => raise('second'))
    const heard = record(inner)

    expect(() => outer.set(1)).toThrow('first')
    expect(() => outer.set(2)).toThrow('first')
    expect(heard).toEqual([1, 2])
    expect(afterInnerWrite).toHaveBeenCalledTimes(2)
  })
})

describe('batch', () => {
  test('returns the result, keeps reads current, and notifies once when the outermost ends', () => {
    const [width, height] = [atom(1), atom(1)]
    const area = atom(() => width.get() * height.get())
    const heard = record(area)

    const result = batch(() => {
      batch(() => width.set(2))
      const midway = area.get()
      height.set(3)
      return { midway, heard: [...heard] }
    })
    expect(result).toEqual({ midway: 2, heard: [] })
    expect(heard).toEqual([6])
  })

  describe.each([true, false])('with a read midway: %s', isRead => {
    test('notifies nobody of a value that ends where it began', () => {
      const count = atom(1)
      const double = atom(() => count.get() * 2)
      const heard = [record(count), record(double)]
      batch(() => {
        count.set(2)
        if (isRead) double.get()
        count.set(1)
      })
      expect(heard).toEqual([[], []])
    })

    test('lets compare say whether a value ends where it began', () => {
      const compare = (a: number[], b: number[]) => a[0] === b[0]
      const list = atom([1], { compare })
      const copy = atom(() => [...list.get()], { compare })
      const heard = [record(list), record(copy)]
      batch(() => {
        list.set([2])
        if (isRead) copy.get()
        list.set([1])
      })
      expect(heard).toEqual([[], []])
    })
  })

  test('keeps the writes, runs the listeners and throws its own error if the function throws', () => {
    const count = atom(0)
    count.subscribe(() => raise('listener'))
    const heard = record(count)
    expect(() =>
      batch(() => {
        count.set(1)
        raise('body')
      }),
    ).toThrow('body')
    expect(heard).toEqual([1])
  })

  test('covers only the synchronous part of the function', async () => {
    const count = atom(0)
    const heard = record(count)
    const done = batch(async () => {
      count.set(1)
      count.set(2)
      await null
      count.set(3)
      count.set(4)
    })
    expect(heard).toEqual([2])
    await done
    expect(heard).toEqual([2, 3, 4])
  })
})
