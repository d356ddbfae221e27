/** The `createScope` of a library with ecosystems, from its `createKeyedApi()`. */
export function adaptScope({ atom, countAlive, createEcosystem, destroy, ion }) {
  return function createScope() {
    const ecosystem = createEcosystem({ id: 'scope' })
    return {
      countAlive: () => countAlive(ecosystem),
      destroy: () => destroy(ecosystem),
      readNewPair(id) {
        const base = atom(`base${id}`, id)
        return ecosystem.get(ion(`double${id}`, ({ get }) => get(base) * 2))
      },
    }
  }
}
