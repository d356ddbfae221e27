import type { ComponentProps, ReactNode } from 'react'
import {
  api, atom, AtomProvider, createEcosystem, EcosystemProvider, StoreProvider, useActor, useAtom,
  useAtomContext, useAtomInstance, useAtomSelector, useAtomState, useAtomValue, useEcosystem,
  useReadAsyncAtom, useSelector, useStore,
} from 'ionium/react'
import type {
  AnyAtomInstance, AnyAtomTemplate, AtomExportsType, AtomInstanceType, AtomParamsType,
  AtomStateType, ParamlessTemplate, StateHookTuple, ZeduxHookConfig,
} from 'ionium/react'
import { spawn } from 'ionium/machines'
import { createAtom } from 'ionium/standalone'

const count = atom('count', () => api(0).setExports({ reset() {} }))
const label = atom('label', (id: number) => `${id}`)

function useValue<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>): AtomStateType<A> {
  return useAtomValue(template, params, { suspend: false })
}
function useBare<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>): AtomStateType<A> {
  return useAtomValue(template)
}
function usePair<A extends AnyAtomTemplate>(
  template: ParamlessTemplate<A>,
): StateHookTuple<AtomStateType<A>, AtomExportsType<A>> {
  return useAtomState(template, undefined, { operation: 'usePair' })
}
function useField<I extends AnyAtomInstance>(instance: I): StateHookTuple<AtomStateType<I>, AtomExportsType<I>> {
  return useAtomState(instance)
}
function useLive<A extends AnyAtomTemplate>(
  template: A,
  params: AtomParamsType<A>,
  config?: ZeduxHookConfig,
): AtomInstanceType<A> {
  return useAtomInstance(template, params, { ...config, subscribe: true })
}
function useProvided<A extends AnyAtomTemplate>(template: A): AtomStateType<A> {
  return useAtomValue(useAtomContext(template, true))
}

function Counter() {
  const [value, setValue] = usePair(count)
  const instance = useAtomInstance<typeof label>(label, [1])
  const [text, setText] = useField(instance)
  setValue.reset()
  setText(previous => previous + text)

  const numbers: number[] = [
    value,
    useBare(count),
    useProvided(count),
    useValue(label, [1]).length,
    useLive(label, [1]).getState().length,
    useAtomValue<typeof count>(count),
    useAtomValue<typeof instance>(instance, [], { suspend: false }).length,
    useAtomState<typeof label>(label, [1])[0].length,
    useAtomSelector<number, [number]>(({ get }, by) => get(count) * by, 2),
    useAtomContext(label)?.params[0] ?? useEcosystem().get(count),
    useAtom((id: number) => id, 1)[0],
    useReadAsyncAtom(async () => 1),
    useStore().read(count),
    useSelector(createAtom({ size: 1 }), ({ size }) => size, (a, b) => a === b),
    useActor(spawn<string, number>(sendBack => sendBack(1)))[0] ?? 0,
  ]
  return <AtomProvider instance={instance}>{numbers}</AtomProvider>
}

const Provider = (props: ComponentProps<typeof EcosystemProvider>) => <EcosystemProvider {...props} />

export const App = ({ children }: { children: ReactNode }) => (
  <Provider ecosystem={createEcosystem()} snapshot={{ count: 1 }}>
    <EcosystemProvider id="inner" overrides={[label.override(id => `#${id}`)]}>
      <StoreProvider>
        <Counter />
        {children}
      </StoreProvider>
    </EcosystemProvider>
  </Provider>
)
