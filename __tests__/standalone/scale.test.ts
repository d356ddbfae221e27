import { atom, createAsyncAtom, createStore, type ReadonlyAtom } from 'ionium/standalone'
import { collectGarbage } from '../support/collectGarbage.js'
import { record } from './support.js'

describe('while its source lives', () => {
  const source = atom(0)
  const store = createStore({ context: 0 })

  /** Whether what `use` was given is still alive. A node lives only while its function does. */
  async function survives(use: (compute: () => number) => unknown) {
    const ref = (() => {
      const compute = () => source.get()
      use(compute)
      return new WeakRef(compute)
    })()
    await collectGarbage()
    return ref.deref() !== undefined
  }

  test.each<[string, (compute: () => number) => unknown]>([
    ['a computed atom that was read', compute => atom(compute).get()],
    ['one that was subscribed to', compute => atom(compute).subscribe({}).unsubscribe()],
    [
      'one that an unsubscribed atom reads',
      compute => atom(atom(compute).get).subscribe({}).unsubscribe(),
    ],
    ['an async atom', compute => createAsyncAtom(async () => compute()).get()],
    ['a selection', compute => store.select(compute).get()],
    ['a listener that has unsubscribed', compute => source.subscribe(compute).unsubscribe()],
    ['a listener for emitted events that has too', compute => store.on('*', compute).unsubscribe()],
  ])('%s is collected', async (_, use) => {
    expect(await survives(use)).toBe(false)
  })

  test('a computed atom that a watched one has stopped reading is collected', async () => {
    const chosen = atom<ReadonlyAtom<number>>(source)
    record(atom(() => chosen.get().get()))
    const use = (compute: () => number) => {
      chosen.set(atom(compute))
      chosen.set(source)
    }
    expect(await survives(use)).toBe(false)
  })

  test('a computed atom with a subscriber is not', async () => {
    expect(await survives(compute => atom(compute).subscribe({}))).toBe(true)
  })
})

describe('a chain of 100,000', () => {
  const LENGTH = 100_000

  function createChain(onLink?: (link: ReadonlyAtom<number>) => void) {
    const head = atom(0)
    let tail: ReadonlyAtom<number> = head
    for (let i = 0; i < LENGTH; i++) {
      const previous = tail
      tail = atom(() => previous.get() + 1)
      onLink?.(tail)
    }
    return { head, tail }
  }

  test('updates unwatched, watched, and unwatched again', () => {
    const { head, tail } = createChain(link => link.get())
    head.set(1)
    expect(tail.get()).toBe(LENGTH + 1)

    const next = jest.fn()
    const { unsubscribe } = tail.subscribe(next)
    head.set(2)
    unsubscribe()
    head.set(3)
    expect(next.mock.calls).toEqual([[LENGTH + 2]])
    expect(tail.get()).toBe(LENGTH + 3)
  })

  test('whose first read is at the far end says what to do, and that works', () => {
    const links: ReadonlyAtom<number>[] = []
    const { tail } = createChain(link => links.push(link))
    expect(tail.get).toThrow('Read the chain from its source end first')
    for (const link of links) link.get()
    expect(tail.get()).toBe(LENGTH)
  })
})
