import {
  atom,
  EcosystemProvider,
  getEcosystem,
  ion,
  useAtomSelector,
  useAtomValue,
  createEcosystem,
  type AtomGetters,
} from 'ionium/react'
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

type Hooks = Pick<Counter, 'useCount' | 'useDouble'>

const countAtom = atom('count', 0)
const doubleAtom = ion('double', ({ get }) => get(countAtom) * 2)
const selectCount = ({ get }: AtomGetters) => get(countAtom)
const selectDouble = ({ get }: AtomGetters) => get(doubleAtom)

const byValue: Hooks = {
  useCount: () => useAtomValue(countAtom),
  useDouble: () => useAtomValue(doubleAtom),
}

const byStableSelector: Hooks = {
  useCount: () => useAtomSelector(selectCount),
  useDouble: () => useAtomSelector(selectDouble),
}

const byInlineSelector: Hooks = {
  useCount: () => useAtomSelector(({ get }) => get(countAtom)),
  useDouble: () => useAtomSelector(({ get }) => get(doubleAtom)),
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
    increment: () => ecosystem.getInstance(countAtom).setState(count => count + 1),
    dispose: () => ecosystem.destroy(true),
  }
}

function withoutProvider(hooks: Hooks): Counter {
  const ecosystem = () => getEcosystem('@@global')!
  return {
    ...hooks,
    Provider: Fragment,
    increment: () =>
      ecosystem()
        .getInstance(countAtom)
        .setState(count => count + 1),
    dispose: () => ecosystem().wipe(),
  }
}

/** Each entry is put through every scenario, under jsdom and in Chromium. */
export const adapters: Record<string, Adapter> = {}

for (const [name, hooks] of Object.entries({
  useAtomValue: byValue,
  'useAtomSelector with a stable selector': byStableSelector,
  'useAtomSelector with an inline selector': byInlineSelector,
})) {
  adapters[name] = () => withProvider(hooks)
  adapters[`${name}, in StrictMode`] = () => withProvider(hooks, StrictMode)
  adapters[`${name}, with no provider`] = () => withoutProvider(hooks)
}
