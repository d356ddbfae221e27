import { createElement } from 'react'
import { adaptScope } from './scope.mjs'

/** The adapter for Zedux 1's API, so that ionium and Zedux 1 run the very same code. */
export function adaptZeduxApi({
  api,
  atom,
  createEcosystem,
  EcosystemProvider,
  injectCallback,
  injectEffect,
  injectStore,
  ion,
  useAtomValue,
}) {
  function watchInstance(instance, listener) {
    listener(instance.getState())
    return instance.addDependent({ callback: (_signal, value) => listener(value) })
  }

  function createGraph() {
    const ecosystem = createEcosystem({ id: 'graph' })
    let keys = 0
    return {
      source: value => atom(`source${keys++}`, value),
      derived: compute => ion(`derived${keys++}`, ({ get }) => compute(get)),
      watch: (template, listener) => watchInstance(ecosystem.getInstance(template), listener),
      writer(template) {
        const instance = ecosystem.getInstance(template)
        return value => instance.setState(value)
      },
      batchWriter(templates) {
        const instances = templates.map(template => ecosystem.getInstance(template))
        return value =>
          ecosystem.batch(() => {
            for (const instance of instances) instance.setState(value)
          })
      },
    }
  }

  function createCounter({ onChange, onEffect }) {
    const counter = atom('counter', () => {
      const store = injectStore(0)
      const count = store.getState()
      const setCount = injectCallback(value => store.setState(value), [])
      injectEffect(() => onEffect(count), [count])
      return api(store).setExports({ setCount })
    })
    const instance = createEcosystem({ id: 'counter' }).getInstance(counter)
    watchInstance(instance, onChange)
    return instance.exports.setCount
  }

  function createFamily(initialValue) {
    const ecosystem = createEcosystem({ id: 'family' })
    const member = atom('member', initialValue)
    return id => ecosystem.get(member, [id])
  }

  function createPairs() {
    const ecosystem = createEcosystem({ id: 'pairs' })
    const base = atom('base', id => id, { ttl: 0 })
    const double = ion('double', ({ get }, id) => get(base, [id]) * 2, { ttl: 0 })
    return {
      countAlive: () => Object.keys(ecosystem.findAll()).length,
      watchPair: (id, listener) => watchInstance(ecosystem.getInstance(double, [id]), listener),
    }
  }

  function createRows() {
    const ecosystem = createEcosystem({ id: 'rows' })
    const row = atom('row', id => id)
    const setOne = (id, value) => ecosystem.getInstance(row, [id]).setState(value)
    return {
      // An ecosystem stays registered under its id until it is destroyed.
      dispose: () => ecosystem.destroy(true),
      setAll: values => ecosystem.batch(() => values.forEach((value, id) => setOne(id, value))),
      setOne,
      useRow: id => useAtomValue(row, [id]),
      wrap: children => createElement(EcosystemProvider, { ecosystem }, children),
    }
  }

  function createKeyedApi() {
    return {
      atom,
      countAlive: ecosystem => Object.keys(ecosystem.findAll()).length,
      createEcosystem,
      destroy: ecosystem => ecosystem.destroy(true),
      injectEffect,
      injectState: injectStore,
      ion,
      watch: (ecosystem, template, params, listener) =>
        watchInstance(ecosystem.getInstance(template, params), listener),
      watchSelector({ selectors }, selector, args, listener) {
        const cache = selectors.getCache(selector, args)
        listener(cache.result)
        return selectors.addDependent(cache, { callback: (_signal, value) => listener(value) })
      },
      writer(ecosystem, template, params) {
        const instance = ecosystem.getInstance(template, params)
        return value => instance.setState(value)
      },
    }
  }

  const createScope = adaptScope(createKeyedApi())

  return {
    createCounter,
    createFamily,
    createGraph,
    createKeyedApi,
    createPairs,
    createRows,
    createScope,
  }
}
