import * as ionium from 'ionium'
import { atom, createEcosystem, Ecosystem, getEcosystem, getInternals, ion, wipe } from 'ionium'

const countAtom = atom('count', 0)

afterEach(() => wipe())

describe('registration', () => {
  test('an ecosystem is registered under its id until it is destroyed', () => {
    const shop = createEcosystem({ id: 'shop' })
    shop.reset()
    expect(getEcosystem('shop')).toBe(shop)

    shop.destroy()
    expect(getEcosystem('shop')).toBeUndefined()
  })

  test('default ids are unique', () => {
    const [first, second] = [createEcosystem(), createEcosystem({})]

    expect(first.id).toMatch(/^es-.+/)
    expect(second.id).not.toBe(first.id)
    expect(getEcosystem(second.id)).toBe(second)
  })

  test('an id in use gives the existing ecosystem, and the config is ignored', () => {
    const onReady = jest.fn()
    const blog = createEcosystem({ context: { page: 1 }, id: 'blog' })

    expect(createEcosystem({ context: { page: 2 }, id: 'blog', onReady })).toBe(blog)
    expect(blog.context).toEqual({ page: 1 })
    expect(onReady).not.toHaveBeenCalled()
  })

  test('server ecosystems are always new and never registered', () => {
    const first = createEcosystem({ id: 'request', ssr: true })
    expect(getEcosystem('request')).toBeUndefined()

    const registered = createEcosystem({ id: 'request' })
    const second = createEcosystem({ id: 'request', ssr: true })
    expect(new Set([first, second, registered]).size).toBe(3)
    expect(getEcosystem('request')).toBe(registered)
  })

  test('the constructor makes a working ecosystem without registering it', () => {
    expect(new Ecosystem({ id: 'private' }).get(countAtom)).toBe(0)
    expect(getEcosystem('private')).toBeUndefined()
  })

  test('destroying an ecosystem again leaves its successor registered', () => {
    const old = createEcosystem({ id: 'tab' })
    old.destroy()
    const successor = createEcosystem({ id: 'tab' })
    old.destroy()

    expect(getEcosystem('tab')).toBe(successor)
  })

  test.each(['__proto__', 'constructor'])('%s is an id like any other', id => {
    expect(getEcosystem(id)).toBeUndefined()
    const ecosystem = createEcosystem({ id })

    expect(ecosystem).toBeInstanceOf(Ecosystem)
    expect(getEcosystem(id)).toBe(ecosystem)
    ecosystem.destroy()
    expect(getEcosystem(id)).toBeUndefined()
  })

  test('wipe destroys every registered ecosystem, and only those', () => {
    const ecosystems = [createEcosystem({ id: 'left' }), createEcosystem(), new Ecosystem({})]
    const instances = ecosystems.map(ecosystem => ecosystem.getInstance(countAtom))
    wipe()

    expect(instances.map(({ status }) => status)).toEqual(['Destroyed', 'Destroyed', 'Active'])
    expect(getEcosystem('left')).toBeUndefined()
  })

  test('the internal store maps ids to ecosystems, and can be watched', () => {
    const { store } = getInternals()
    const seen: boolean[] = []
    const subscription = store.subscribe(state => seen.push('watched' in state))
    const watched = createEcosystem({ id: 'watched' })
    expect(store.getState().watched).toBe(watched)

    watched.destroy()
    subscription.unsubscribe()
    expect(seen).toEqual([true, false])
  })
})

describe('a second copy of the library, given the internals of the first', () => {
  let child: typeof ionium

  beforeEach(() => {
    // A child window has its own globals, so the copy must not find the first one through ours.
    const keys = Object.getOwnPropertySymbols(globalThis).filter(key => /ionium/.test(String(key)))
    const hidden = Object.fromEntries(keys.map(key => [key, Reflect.get(globalThis, key)]))
    for (const key of keys) Reflect.deleteProperty(globalThis, key)
    jest.isolateModules(() => {
      child = jest.requireActual('ionium')
    })
    Object.assign(globalThis, hidden)
    child.setInternals(getInternals())
  })

  test('shares the registry in both directions', () => {
    const main = createEcosystem({ id: 'main' })
    const popup = child.createEcosystem({ id: 'popup' })

    expect(child.Ecosystem).not.toBe(Ecosystem)
    expect(child.getEcosystem('main')).toBe(main)
    expect(child.createEcosystem({ id: 'main' })).toBe(main)
    expect(getEcosystem('popup')).toBe(popup)
  })

  describe.each([
    ['its atoms run in an ecosystem of the first', () => [child, ionium]],
    ['its ecosystems run atoms of the first', () => [ionium, child]],
  ])('%s', (_, getCopies) => {
    test('with injectors that keep their state and follow dependencies', () => {
      const [guest, host] = getCopies()
      const ecosystem = host.createEcosystem()
      const cleanup = jest.fn()
      const labelAtom = guest.atom('label', () => {
        const runs = guest.injectRef(0)
        guest.injectEffect(() => cleanup, [])
        return `count ${guest.injectAtomValue(countAtom)}, run ${++runs.current}`
      })
      const label = ecosystem.getInstance(labelAtom)
      ecosystem.getInstance(countAtom).setState(5)
      expect(label.getState()).toBe('count 5, run 2')

      label.destroy()
      expect(cleanup).toHaveBeenCalledTimes(1)
    })

    test('with stores and apis whose writes join a batch', () => {
      const [guest, host] = getCopies()
      const ecosystem = host.createEcosystem()
      const stepsAtom = guest.atom('steps', () => {
        const store = guest.injectStore(0)
        return guest.api(store).setExports({ step: () => store.setState(steps => steps + 1) })
      })
      const seen: number[] = []
      ecosystem.getInstance(ion('log', ({ get }) => seen.push(get(stepsAtom))))
      const { step } = ecosystem.getInstance(stepsAtom).exports
      step()
      ecosystem.batch(() => [step(), step()])

      expect(seen).toEqual([0, 1, 3])
    })
  })

  test('runs its injectors inside an atom of the first', () => {
    const doubleAtom = atom('double', () => child.injectAtomValue(countAtom) * 2)
    const ecosystem = createEcosystem()
    const double = ecosystem.getInstance(doubleAtom)
    ecosystem.getInstance(countAtom).setState(4)

    expect(double.getState()).toBe(8)
  })
})
