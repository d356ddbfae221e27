import { atom, createEcosystem, injectEffect, ion, wipe } from 'ionium'
import { atom as signal, type ReadonlyAtom } from 'ionium/standalone'

beforeEach(() => void jest.spyOn(console, 'error').mockImplementation(() => {}))
afterEach(wipe)

test('the error for a cycle names its members, and not the way into it', () => {
  const hen: ReadonlyAtom<unknown> = signal(function hen() {
    return egg.get()
  })
  const egg = signal(function egg() {
    return hen.get()
  })
  const farm = signal(function farm() {
    return hen.get()
  })

  expect(farm.get).toThrow(/dependency: "hen \S+" -> "egg \S+" -> "hen \S+"\./)
})

test('the atom that closed a cycle recovers when another member stops reading it', () => {
  const isLinked = signal(true)
  const hen: ReadonlyAtom<string> = signal(() => (isLinked.get() ? egg.get() : 'hen'))
  const egg = signal(() => `egg of ${hen.get()}`)
  expect(hen.get).toThrow('circular')

  isLinked.set(false)
  expect(egg.get()).toBe('egg of hen')
})

test('after a loop through a computed atom, later changes still reach its reader', () => {
  const ecosystem = createEcosystem()
  const count = signal(0)
  const double = signal(() => count.get() * 2)
  let isLooping = false
  const reader = ecosystem.getInstance(
    atom('reader', () => {
      const value = double.get()
      if (isLooping) count.set(old => old + 1)
      return value
    }),
  )

  isLooping = true
  expect(() => count.set(1)).toThrow('update loop')
  isLooping = false
  count.set(-1)
  expect(reader.getState()).toBe(-2)
})

test('a loop that keeps making new atoms is stopped after 100,000 rounds', () => {
  const ecosystem = createEcosystem()
  const step = atom('step', (index: number) => {
    injectEffect(() => {
      ecosystem.get(step, [index + 1])
      ecosystem.find(step, [index])!.destroy()
    }, [])
  })

  expect(() => ecosystem.batch(() => ecosystem.get(step, [0]))).toThrow('update loop at "step-')
})

test('many dependents at the end of a long relay of writes are not a loop', () => {
  const ecosystem = createEcosystem()
  const runner = atom('runner', (_lap: number) => false)
  const at = (lap: number) => ecosystem.getInstance(runner, [lap])
  for (let lap = 0; lap < 120; lap++) {
    at(lap).addDependent({ callback: () => at(lap + 1).setState(true) })
  }
  let cheers = 0
  for (let fan = 0; fan < 1100; fan++) at(120).addDependent({ callback: () => cheers++ })

  at(0).setState(true)
  expect(cheers).toBe(1100)
})

test('a wipe whose cleanups keep creating an atom ends in an error that names it', () => {
  const ecosystem = createEcosystem()
  let regrows = true
  const weed = atom('weed', (generation: number) => {
    const regrow = () => void (regrows && ecosystem.get(weed, [generation + 1]))
    injectEffect(() => regrow, [], { synchronous: true })
  })
  ecosystem.get(weed, [0])

  expect(() => ecosystem.wipe()).toThrow('cleanups keep creating "weed-[100]"')
  regrows = false
  ecosystem.wipe()
  expect(ecosystem.findAll()).toEqual({})
})

test('a cleanup may wipe the ecosystem', () => {
  const ecosystem = createEcosystem()
  const session = atom('session', () => {
    injectEffect(() => () => ecosystem.wipe(), [], { synchronous: true })
  })
  ecosystem.get(atom('other', 0))

  ecosystem.getInstance(session).destroy()
  expect(ecosystem.findAll()).toEqual({})
})

test('after a wipe, an override still evaluates the dependents of its atom', () => {
  const ecosystem = createEcosystem()
  const rate = atom('rate', 1)
  ecosystem.wipe()
  const fee = ecosystem.getInstance(ion('fee', ({ get }) => get(rate)))

  ecosystem.addOverrides([rate.override(2)])
  expect(fee.getState()).toBe(2)
})
