import { api, atom, Ecosystem, injectPromise, injectWhy, ion } from 'ionium'
import { override, read, storeOf } from 'ionium/functions'
import { injectActor } from 'ionium/machines'
import { injectPersistedStore } from 'ionium/persist'
import { atom as standalone } from 'ionium/standalone'
import { collectGarbage } from '../support/collectGarbage.js'

const never = new Promise<never>(() => {})
const storage = { getItem: () => never, removeItem() {}, setItem: () => never }

let ecosystem: Ecosystem
beforeEach(() => void (ecosystem = new Ecosystem()))

async function isKept(ref: WeakRef<object>) {
  await collectGarbage()
  return ref.deref() !== undefined
}

describe('a destroyed instance is not kept by', () => {
  test.each<[string, () => unknown]>([
    ['the promise of a query', () => api(never)],
    ['a promise given to setPromise', () => api(0).setPromise(never)],
    ['injectPromise', () => injectPromise(() => never, [])],
    ['the promise of its ttl', () => api(0).setTtl(never)],
    ['a spawned promise', () => injectActor(() => never)],
    ['a storage that never answers', () => injectPersistedStore(0, { storage })],
  ])('%s', async (_, factory) => {
    const ref = new WeakRef(ecosystem.getInstance(atom('pending', factory)))
    ref.deref()!.addDependent()()
    ref.deref()!.destroy()
    expect(await isKept(ref)).toBe(false)
  })

  test('a function atom that has read it, and is not mounted', async () => {
    const count = atom('count', 1)
    const $double = () => read(count) * 2
    const store = storeOf(ecosystem)
    const ref = new WeakRef(ecosystem.getInstance(count))
    ref.deref()!.setState(2)
    expect(store.read($double)).toBe(4)

    ref.deref()!.destroy()
    expect(await isKept(ref)).toBe(false)
    expect(store.read($double)).toBe(2)
  })

  test('the promise that its generator waits for', async () => {
    function* $slow() {
      yield never
    }
    const ref = new WeakRef(storeOf(ecosystem).read($slow))
    ecosystem.wipe()
    expect(await isKept(ref)).toBe(false)
  })

  test('a reader of the function atom that an override has replaced', async () => {
    const $rows = () => [1, 2]
    const $count = () => read($rows).length
    const store = storeOf(ecosystem)
    const ref = new WeakRef(store.read($rows))
    store.read($count)

    ecosystem.addOverrides([override($rows, () => [])])
    expect(await isKept(ref)).toBe(false)
    expect(store.read($count)).toBe(0)
  })
})

describe('a replaced state', () => {
  const image = atom<object | null>('image', null)
  const zoom = atom('zoom', 1)
  const label = ion('label', ({ get }) => (injectWhy(), `${!!get(image)} ${get(zoom)}`))

  function replaceImage() {
    const instance = ecosystem.getInstance(image)
    const ref = new WeakRef(instance.setState({})!)
    instance.setState(null)
    return ref
  }

  test('is not kept with no dependent, or with an outside one', async () => {
    expect(await isKept(replaceImage())).toBe(false)
    ecosystem.getInstance(image).addDependent({ callback() {} })
    ecosystem.getInstance(image).addDependent()
    expect(await isKept(replaceImage())).toBe(false)
  })

  test("is kept for a dependent's reasons, until that runs for another", async () => {
    const dependent = ecosystem.getInstance(label)
    const ref = replaceImage()
    expect(await isKept(ref)).toBe(true)
    expect(dependent.prevReasons[0].oldState === ref.deref()).toBe(true)

    ecosystem.getInstance(zoom).setState(2)
    expect(await isKept(ref)).toBe(false)
  })

  test('goes with the last dependent whose reasons have it', async () => {
    ecosystem.get(label)
    const ref = replaceImage()
    ecosystem.getInstance(label).destroy()
    expect(await isKept(ref)).toBe(false)
  })

  test('is not kept by a standalone atom, read by another or not', async () => {
    const value = standalone<object | null>({})
    const isEmpty = standalone(() => value.get() === null)
    const unread = new WeakRef(value.get()!)
    value.set({})
    expect(await isKept(unread)).toBe(false)

    isEmpty.subscribe(() => {})
    const seen = new WeakRef(value.get()!)
    value.set(null)
    expect(await isKept(seen)).toBe(false)
  })
})
