/* eslint-disable react-hooks/rules-of-hooks -- A leaf keeps its style for life. */
import { atomAction, atomMountEffect, atomRef, atomState, read, storeOf } from 'ionium/functions'
import {
  api,
  asyncIon,
  atom,
  type AtomGetters,
  createEcosystem,
  defineScope,
  EcosystemProvider,
  injectRef,
  injectStore,
  ion,
  ScopeProvider,
  useActor,
  useAtomData,
  useAtomInstance,
  useAtomSelector,
  useAtomState,
  useAtomValue,
  useReadAsyncAtom,
  useReadAtom,
  useSelector,
} from 'ionium/react'
import { type ReadonlyAtom, atom as standalone } from 'ionium/standalone'
import type { CreateLibrary, Reading } from './Library.js'
import { formulas, type Get, type Leaf } from './program.js'

type Params = [formula: Leaf['formula'], a: number, b: number]

export const ionium: CreateLibrary = (hasProvider, nextAnswer) => {
  const ecosystem = createEcosystem(hasProvider ? {} : { id: '@@global' })
  const getters = ecosystem.select(given => given)
  let mounts = 0

  const cell = atom('cell', (_source: number) => 0)
  const loose = standalone(0)
  function $count() {
    const [count, setCount] = atomState(0)
    atomAction(setCount, [])
    atomMountEffect(() => (mounts++, () => void mounts--), [])
    return count
  }
  // A standalone atom belongs to no ecosystem, so it reaches the function atom through this.
  const countMirror = ion('countMirror', () => read($count), { ttl: 0 })

  const get: Get = source =>
    source < 3 ? getters.get(cell, [source]) : source === 3 ? loose.get() : read($count)
  const compute = (...[formula, a, b]: Params) => formulas[formula](get, a, b)
  const selector = (own: AtomGetters, ...[formula, a, b]: Params) =>
    formulas[formula](source => valueOf(own, source), a, b)
  const valueOf = (own: AtomGetters, source: number) =>
    source < 3 ? own.get(cell, [source]) : get(source)

  const plain = ion('plain', selector, { ttl: 0 })
  const injected = ion('injected', (_, ...params: Params) => (injectRef(), compute(...params)), {
    ttl: 0,
  })
  const stored = ion(
    'stored',
    (own, ...params: Params) => {
      const store = injectStore(0, { subscribe: false })
      store.setState(selector(own, ...params))
      return store
    },
    { ttl: 0 },
  )
  const twin = ion(
    'twin',
    (own, source: number) => (source < 3 ? own.getInstance(cell, [source]).store : get(source)),
    { ttl: 0 },
  )
  const listener = ion(
    'listener',
    (_, source: number) =>
      source < 3
        ? injectStore(() => ecosystem.getInstance(cell, [source]).store).getState()
        : get(source),
    { ttl: 0 },
  )
  const query = ion(
    'query',
    (own, source: number) => {
      const value = valueOf(own, source)
      return api(nextAnswer().then(() => value))
    },
    { ttl: 0 },
  )

  const ready = asyncIon('ready', selector, { ttl: 0 })
  const asked = asyncIon(
    'asked',
    async ({ need }, source: number) => {
      const value = need(ready, ['value', source, source])
      await nextAnswer()
      return value
    },
    { ttl: 0 },
  )

  // It has no ttl, so only its scope's end releases it.
  const area = defineScope<number>('area')
  const scoped = area.ion('scoped', (own, ...params: Params) => [
    own.get(area),
    selector(own, ...params),
  ])

  function $hooked(...params: Params) {
    atomRef(0)
    return compute(...params)
  }

  function $later(source: number) {
    const value = get(source)
    return nextAnswer().then(() => value)
  }

  const derived = new Map<string, ReadonlyAtom<number>>()
  function standaloneOf(...params: Params) {
    const [formula, a, b] = params
    const derive = () =>
      formulas[formula](source => (source === 4 ? getters.get(countMirror) : get(source)), a, b)
    if (!derived.has(String(params))) derived.set(String(params), standalone(derive))
    return derived.get(String(params))!
  }
  const actors = new Map<object, Parameters<typeof useActor>[0]>()
  function actorOf(source: ReadonlyAtom<number>) {
    const actor = {
      getSnapshot: () => source.get(),
      send() {},
      subscribe: source.subscribe.bind(source),
    }
    if (!actors.has(source)) actors.set(source, actor)
    return actors.get(source)!
  }
  const everything = standalone(() => [0, 1, 2, 3].map(get).concat(getters.get(countMirror)))

  function useReading({ a, b, formula, style }: Reading, scope: number): number {
    switch (style) {
      case 'source':
        if (a === 3) return useSelector(loose)
        return a === 4 ? useReadAtom($count) : useAtomValue(cell, [a])
      case 'ion':
        return useAtomValue(plain, [formula, a, b])
      case 'ionWithInjector':
        return useAtomState(injected, [formula, a, b])[0]
      case 'ionWithStore':
        return useAtomValue(stored, [formula, a, b])
      case 'sharedStore':
        return useAtomValue(twin, [a])
      case 'injectedStore':
        return useAtomValue(listener, [a])
      case 'inlineOverInjector':
        return useAtomSelector(own => own.get(injected, [formula, a, b]))
      case 'query':
        return useAtomValue(query, [a]).data
      case 'sharedSelector':
        return useAtomSelector(selector, formula, a, b)
      case 'inlineSelector':
        return useAtomSelector(own => selector(own, formula, a, b))
      case 'inlineOverShared':
        return useAtomSelector(({ select }) =>
          formulas[formula](source => select(valueOf, source), a, b),
        )
      case 'functionAtom':
        return useReadAtom(compute, formula, a, b)
      case 'functionWithHook':
        return useReadAtom($hooked, formula, a, b)
      case 'standalone':
        return useSelector(standaloneOf(formula, a, b))
      case 'inlineOverStandalone':
        return useSelector(everything, all => formulas[formula](source => all[source], a, b))
      case 'instance':
        return useAtomValue(useAtomInstance(plain, [formula, a, b]))
      case 'actor':
        return useActor(actorOf(standaloneOf(formula, a, b)))[0] as number
      case 'scoped': {
        if (!hasProvider) return useAtomValue(plain, [formula, a, b])
        const [provided, value] = useAtomValue(scoped, [formula, a, b])
        return provided === scope ? value : NaN
      }
      case 'asyncIon':
        return useAtomData(asked, [a])
      case 'readyAsyncIon':
        return useAtomData(ready, [formula, a, b])
      case 'asyncFunction':
        return useReadAsyncAtom($later, a)
    }
  }

  return {
    spansRoots: true,
    useReading,
    Scope: props => <ScopeProvider scope={area} {...props} />,
    batch: callback => ecosystem.batch(callback),
    Provider: ({ children }) =>
      hasProvider ? (
        <EcosystemProvider ecosystem={ecosystem}>{children}</EcosystemProvider>
      ) : (
        children
      ),

    write(source, value) {
      if (source < 3) ecosystem.getInstance(cell, [source]).setState(value)
      else if (source === 3) loose.set(value)
      else storeOf(ecosystem).dispatch($count)(value)
    },

    close() {
      // What only a dormant atom has read never had a dependent, so its ttl never began.
      ecosystem.batch(() => ecosystem.find(countMirror)?.destroy())
      const left = Object.entries(ecosystem.viewGraph())
        .filter(([id, { dependents }]) => !id.startsWith('cell') || dependents.length > 0)
        .map(([id]) => id)
      if (mounts !== 0) left.push('a mount effect')
      ecosystem.destroy(true)
      return left
    },
  }
}
