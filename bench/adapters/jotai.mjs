import { atom, createStore, Provider, useAtomValue } from 'jotai'
import { atomFamily } from 'jotai/utils'
import { createElement } from 'react'

function watchAtom(store, watched, listener) {
  const stop = store.sub(watched, () => listener(store.get(watched)))
  listener(store.get(watched))
  return stop
}

export function createGraph() {
  const store = createStore()
  return {
    source: value => atom(value),
    derived: compute => atom(get => compute(get)),
    watch: (watched, listener) => watchAtom(store, watched, listener),
    writer: target => value => store.set(target, value),
    batchWriter(targets) {
      // Jotai has no batch function: the writes of one write atom are its batch.
      const writeAll = atom(null, (_get, set, value) => {
        for (const target of targets) set(target, value)
      })
      return value => store.set(writeAll, value)
    },
  }
}

export function createFamily(initialValue) {
  const store = createStore()
  const member = atomFamily(id => atom(initialValue(id)))
  return id => store.get(member(id))
}

export function createPairs() {
  const store = createStore()
  return {
    watchPair(id, listener) {
      const base = atom(id)
      const double = atom(get => get(base) * 2)
      return watchAtom(store, double, listener)
    },
  }
}

export function createRows() {
  const store = createStore()
  const row = atomFamily(id => atom(id))
  const writeAll = atom(null, (_get, set, values) => {
    values.forEach((value, id) => set(row(id), value))
  })
  return {
    setAll: values => store.set(writeAll, values),
    setOne: (id, value) => store.set(row(id), value),
    useRow: id => useAtomValue(row(id)),
    wrap: children => createElement(Provider, { store }, children),
  }
}
