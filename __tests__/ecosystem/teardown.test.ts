import { atom, type AtomGetters, Ecosystem, injectEffect, ion } from 'ionium'

describe('a cleanup that reads a derived value during a wipe', () => {
  const factory = jest.fn(() => 0)
  const count = atom('count', factory)
  const double = ({ get }: AtomGetters) => get(count) * 2

  /** `prepare` runs in a factory, and returns what the cleanup reads with. */
  function wipeWith(prepare: (getters: AtomGetters) => () => number) {
    const ecosystem = new Ecosystem()
    const saved: number[] = []
    factory.mockReset().mockReturnValue(0)
    ecosystem.getInstance(count).setState(21)
    ecosystem.get(
      ion('saver', getters => {
        const read = prepare(getters)
        injectEffect(() => () => void saved.push(read()), [], { synchronous: true })
      }),
    )
    ecosystem.wipe()
    return saved
  }

  test("gets a selector's last result, and re-creates nothing", () => {
    const saved = wipeWith(({ ecosystem }) => {
      ecosystem.selectors.getCache(double)
      return () => ecosystem.select(double)
    })

    expect(saved).toEqual([42])
    expect(factory).toHaveBeenCalledTimes(1)
  })

  test("gets an ion's last state, and re-creates nothing", () => {
    const saved = wipeWith(({ getInstance }) => {
      const instance = getInstance(ion('double', double))
      return () => instance.getState()
    })

    expect(saved).toEqual([42])
    expect(factory).toHaveBeenCalledTimes(1)
  })
})
