import { computed, effect, endBatch, signal, startBatch } from 'alien-signals'

const get = node => node()

const watch = (node, listener) => effect(() => listener(node()))

export function createGraph() {
  return {
    source: value => signal(value),
    derived: compute => computed(() => compute(get)),
    watch,
    writer: node => value => node(value),
    batchWriter: nodes => value => {
      startBatch()
      for (const node of nodes) node(value)
      endBatch()
    },
  }
}

export function createPairs() {
  return {
    watchPair(id, listener) {
      const base = signal(id)
      const double = computed(() => base() * 2)
      return watch(double, listener)
    },
  }
}

export function createScope() {
  return {
    readNewPair(id) {
      const base = signal(id)
      return computed(() => base() * 2)()
    },
  }
}
