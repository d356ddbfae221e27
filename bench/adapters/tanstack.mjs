import { batch, createAtom } from '@tanstack/store'

const get = atom => atom.get()

function watch(atom, listener) {
  const { unsubscribe } = atom.subscribe(listener)
  listener(atom.get())
  return unsubscribe
}

export function createGraph() {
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

export function createPairs() {
  return {
    watchPair(id, listener) {
      const base = createAtom(id)
      const double = createAtom(() => base.get() * 2)
      return watch(double, listener)
    },
  }
}
