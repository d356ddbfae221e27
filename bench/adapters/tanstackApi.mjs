const get = atom => atom.get()

function watch(atom, listener) {
  const { unsubscribe } = atom.subscribe(listener)
  listener(atom.get())
  return unsubscribe
}

/** The adapter for TanStack Store's API, so that it and standalone atoms run the very same code. */
export function adaptTanStackApi({ batch, createAtom }) {
  function createGraph() {
    return {
      source: value => createAtom(value),
      derived: compute => createAtom(() => compute(get)),
      watch,
      writer: atom => value => atom.set(value),
      batchWriter: atoms => value =>
        batch(() => {
          for (const atom of atoms) atom.set(value)
        }),
    }
  }

  function createPairs() {
    return {
      watchPair(id, listener) {
        const base = createAtom(id)
        const double = createAtom(() => base.get() * 2)
        return watch(double, listener)
      },
    }
  }

  return { createGraph, createPairs }
}
