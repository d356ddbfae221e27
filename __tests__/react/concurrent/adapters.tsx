import { atomAction, atomReducer, read, storeOf } from 'ionium/functions'
import {
  atom,
  EcosystemProvider,
  getEcosystem,
  ion,
  useAtomSelector,
  useAtomValue,
  useReadAtom,
  useSelector,
  createEcosystem,
  type AtomGetters,
  type Ecosystem,
} from 'ionium/react'
import { createAtom } from 'ionium/standalone'
import { Fragment, StrictMode, type ComponentType, type ReactNode } from 'react'

/** A count that starts at 0, a value derived from it, and one way to read each in a component. */
export interface Counter {
  Provider: ComponentType<{ children: ReactNode }>
  useCount(): number
  useDouble(): number
  increment(): void
  dispose?(): void
}

export type Adapter = () => Counter

interface Hooks extends Pick<Counter, 'useCount' | 'useDouble'> {
  increment(ecosystem: Ecosystem): void
}

const countAtom = atom('count', 0)
const doubleAtom = ion('double', ({ get }) => get(countAtom) * 2)
const selectCount = ({ get }: AtomGetters) => get(countAtom)
const selectDouble = ({ get }: AtomGetters) => get(doubleAtom)
const increment = (ecosystem: Ecosystem) => ecosystem.getInstance(countAtom).setState(n => n + 1)

function $count() {
  const [count, add] = atomReducer(n => n + 1, 0)
  atomAction(add, [])
  return count
}
const $double = () => read($count) * 2

const byValue: Hooks = {
  increment,
  useCount: () => useAtomValue(countAtom),
  useDouble: () => useAtomValue(doubleAtom),
}

const byStableSelector: Hooks = {
  increment,
  useCount: () => useAtomSelector(selectCount),
  useDouble: () => useAtomSelector(selectDouble),
}

const byInlineSelector: Hooks = {
  increment,
  useCount: () => useAtomSelector(({ get }) => get(countAtom)),
  useDouble: () => useAtomSelector(({ get }) => get(doubleAtom)),
}

const byFunction: Hooks = {
  increment: ecosystem => storeOf(ecosystem).dispatch($count)(),
  useCount: () => useReadAtom($count),
  useDouble: () => useReadAtom($double),
}

function withStandaloneAtoms(Provider: Counter['Provider'], isInline: boolean): Counter {
  const count = createAtom(0)
  const double = createAtom(() => count.get() * 2)
  return {
    Provider,
    useCount: () => useSelector(count),
    useDouble: () => useSelector(isInline ? count : double, isInline ? n => n * 2 : undefined),
    increment: () => count.set(n => n + 1),
  }
}

function withProvider(hooks: Hooks, Mode: Counter['Provider'] = Fragment): Counter {
  const ecosystem = createEcosystem()
  return {
    ...hooks,
    Provider: ({ children }) => (
      <Mode>
        <EcosystemProvider ecosystem={ecosystem}>{children}</EcosystemProvider>
      </Mode>
    ),
    increment: () => hooks.increment(ecosystem),
    dispose: () => ecosystem.destroy(true),
  }
}

function withoutProvider(hooks: Hooks): Counter {
  const ecosystem = () => getEcosystem('@@global')!
  return {
    ...hooks,
    Provider: Fragment,
    increment: () => hooks.increment(ecosystem()),
    dispose: () => ecosystem().wipe(),
  }
}

/** Each entry is put through every scenario, under jsdom and in Chromium. */
export const adapters: Record<string, Adapter> = {}

for (const [name, hooks] of Object.entries({
  useAtomValue: byValue,
  'useAtomSelector with a stable selector': byStableSelector,
  'useAtomSelector with an inline selector': byInlineSelector,
  useReadAtom: byFunction,
})) {
  adapters[name] = () => withProvider(hooks)
  adapters[`${name}, in StrictMode`] = () => withProvider(hooks, StrictMode)
  adapters[`${name}, with no provider`] = () => withoutProvider(hooks)
}

adapters.useSelector = () => withStandaloneAtoms(Fragment, false)
adapters['useSelector, in StrictMode'] = () => withStandaloneAtoms(StrictMode, false)
adapters['useSelector with an inline selector'] = () => withStandaloneAtoms(Fragment, true)
