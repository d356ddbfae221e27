import { createElement } from 'react'
import {
  api,
  atom,
  createEcosystem,
  EcosystemProvider,
  injectCallback,
  injectEffect,
  injectSignal,
  ion,
  useAtomValue,
} from 'zedux2'
import { adaptScope } from './scope.mjs'

function watchNode(node, listener) {
  listener(node.get())
  // Only an active listener keeps its node alive, as a watcher does in the other libraries.
  return node.on('change', ({ newState }) => listener(newState), { active: true })
}

export function createGraph() {
  const ecosystem = createEcosystem()
  let keys = 0
  return {
    source: value => atom(`source${keys++}`, value),
    derived: compute => ion(`derived${keys++}`, ({ get }) => compute(get)),
    watch: (template, listener) => watchNode(ecosystem.getNode(template), listener),
    writer(template) {
      const node = ecosystem.getNode(template)
      return value => node.set(value)
    },
    batchWriter(templates) {
      const nodes = templates.map(template => ecosystem.getNode(template))
      return value =>
        ecosystem.batch(() => {
          for (const node of nodes) node.set(value)
        })
    },
  }
}

export function createCounter({ onChange, onEffect }) {
  const counter = atom('counter', () => {
    const signal = injectSignal(0)
    const count = signal.get()
    const setCount = injectCallback(value => signal.set(value), [])
    injectEffect(() => onEffect(count), [count])
    return api(signal).setExports({ setCount })
  })
  const node = createEcosystem().getNode(counter)
  watchNode(node, onChange)
  return node.exports.setCount
}

export function createFamily(initialValue) {
  const ecosystem = createEcosystem()
  const member = atom('member', initialValue)
  return id => ecosystem.get(member, [id])
}

export function createPairs() {
  const ecosystem = createEcosystem()
  const base = atom('base', id => id, { ttl: 0 })
  const double = ion('double', ({ get }, id) => get(base, [id]) * 2, { ttl: 0 })
  return {
    countAlive: () => ecosystem.findAll('@atom').length,
    watchPair: (id, listener) => watchNode(ecosystem.getNode(double, [id]), listener),
  }
}

export function createRows() {
  const ecosystem = createEcosystem()
  const row = atom('row', id => id)
  const setOne = (id, value) => ecosystem.getNode(row, [id]).set(value)
  return {
    setAll: values => ecosystem.batch(() => values.forEach((value, id) => setOne(id, value))),
    setOne,
    useRow: id => useAtomValue(row, [id]),
    wrap: children => createElement(EcosystemProvider, { ecosystem }, children),
  }
}

export function createKeyedApi() {
  const watch = (ecosystem, template, params, listener) =>
    watchNode(ecosystem.getNode(template, params), listener)

  return {
    atom,
    countAlive: ecosystem => ecosystem.findAll('@atom').length,
    createEcosystem,
    // Zedux 2's ecosystems have no `destroy`. A reset destroys every node.
    destroy: ecosystem => ecosystem.reset(),
    injectEffect,
    injectState: injectSignal,
    ion,
    watch,
    watchSelector: watch,
    writer(ecosystem, template, params) {
      const node = ecosystem.getNode(template, params)
      return value => node.set(value)
    },
  }
}

export const createScope = adaptScope(createKeyedApi())
