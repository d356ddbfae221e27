import {
  api, atom, AtomApi, AtomInstance, AtomTemplate, createEcosystem, createStore, Ecosystem,
  injectAtomGetters, injectAtomInstance, injectAtomSelector, injectAtomState, injectAtomValue,
  injectCallback, injectEffect, injectMemo, injectPromise, injectRef, injectSelf, injectStore, ion,
  ZeduxPlugin,
} from 'ionium'
import type {
  AnyAtomInstance, AnyAtomTemplate, AtomConfig, AtomExportsType, AtomGenerics, AtomGetters,
  AtomGettersBase, AtomInstanceType, AtomParamsType, AtomSelectorConfig, AtomStateType, AtomTuple,
  GraphEdgeInfo, ModAction, ParamlessTemplate, Selectable, StateHookTuple, Store,
} from 'ionium'

const ecosystem = createEcosystem<{ url: string }>({ context: { url: '/' } })
const count = atom('count', 0)
const label = atom('label', (id: number, prefix?: string) => `${prefix}${id}`)
const page = atom('page', (index = 0) => [index])
const counter = atom('counter', () => {
  const store = injectStore({ count: 0, nested: { on: true } })
  return api(store).setExports({ add: (by: number) => store.setStateDeep(s => ({ count: s.count + by })) })
})
const double = ion('double', ({ get }) => get(count) * 2)

// Inferred reads
ecosystem.get(count).toFixed()
ecosystem.get(count, []).toFixed()
ecosystem.get(label, [1]).length
ecosystem.get(page).length
ecosystem.get(ecosystem.getInstance(label, [1, 'a'])).length
ecosystem.getInstance(ecosystem.getInstance(counter), []).exports.add(1)
ecosystem.find(label, [1])?.params[0].toFixed()
ecosystem.addOverrides([count.override(1), double.override(({ get }) => get(count))])
const either = ecosystem.get(Math.random() > 0.5 ? count : double) + 1
const all: number[] = [count, double].map(template => ecosystem.get(template))

// Explicit type arguments
atom<string | null>('name', null).override('Ada')
atom<number, [id: string]>('length', id => id.length)
atom<number, [], { reset(): void }>('reset', () => api(0).setExports({ reset() {} }))
atom<number, [], Record<string, never>, Store<number>>('stored', () => injectStore(1))
ion<number, [by: number]>('times', ({ get }, by) => get(count) * by)
const instance = ecosystem.getInstance<typeof label>(label, [1])
ecosystem.get<typeof count>(count).toFixed()
ecosystem.get<typeof label>(label, [1]).length
ecosystem.get<typeof instance>(instance).length
ecosystem.select<number, [number]>((_, by) => by, 2).toFixed()
api<number>(1).setPromise<Promise<string>>(Promise.resolve('')).promise.then(text => text.length)
api(1).setPromise<undefined>()

atom('injectors', () => {
  const [state, setState] = injectAtomState<typeof counter>(counter)
  setState.add(state.count)
  setState(previous => ({ ...previous, count: 1 }))
  injectAtomValue<typeof label>(label, [1]).length
  injectAtomValue<typeof instance>(instance).length
  injectAtomInstance(count, undefined, { subscribe: true }).setState(1)
  injectAtomInstance(instance, [], { operation: 'read' }).getState().length
  injectAtomSelector(({ get }, by: number) => get(count) * by, 2).toFixed()
  injectAtomGetters().getInstance(label, [1], [0, 'read']).invalidate()
  injectCallback<[string], number>(text => text.length, [])('a').toFixed()
  injectCallback((a: number, b: number = 1) => a + b, [])(1).toFixed()
  injectCallback(<T>(value: T) => value, [])('a').length
  const onText: (text: string) => number = injectCallback(text => text.length, [])
  injectMemo<string[]>(() => [], [onText]).push('a')
  injectRef<number>().current = 1
  injectRef<Element>(null).current?.id
  injectStore<string[]>([]).setState(['a'])
  injectStore<number>(hydration => createStore(null, hydration ?? 0), { hydrate: true })
  injectEffect(() => () => {}, [injectSelf().id], { synchronous: true })
  return injectPromise<string>(async ({ signal }) => `${signal.aborted}`, [], { dataOnly: true })
})

// Generic wrappers
function read<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>): AtomStateType<A> {
  return ecosystem.get(template, params)
}
function readBare<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>): AtomStateType<A> {
  return ecosystem.get(template)
}
function readInstance<I extends AnyAtomInstance>(source: I): AtomStateType<I> {
  return injectAtomValue(source)
}
function instanceOf<A extends AnyAtomTemplate>(...[template, params]: AtomTuple<A>): AtomInstanceType<A> {
  return ecosystem.getInstance(template, params)
}
function bareInstanceOf<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>): AtomInstanceType<A> {
  return injectAtomInstance(template)
}
function injectPair<A extends AnyAtomTemplate>(
  template: A,
  params: AtomParamsType<A>,
): StateHookTuple<AtomStateType<A>, AtomExportsType<A>> {
  return injectAtomState(template, params)
}
function stateOf<T>(template: AnyAtomTemplate<{ Params: []; State: T }>): T {
  return ecosystem.get(template)
}
function sum<A extends AnyAtomTemplate<{ State: number }>>(template: A, params: AtomParamsType<A>): number {
  return ecosystem.get(template, params) + 1
}
function rewrite<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>) {
  let state = ecosystem.get(template, params)
  state = null! as AtomStateType<A>
  ecosystem.getInstance(template, params).setState(state)
}
function valueOf<G extends AtomGenerics>(template: AtomTemplate<G>, params: G['Params']): G['State'] {
  return ecosystem.get(template, params)
}
const cached = <T>(key: string, initial: T, config?: AtomConfig<T>) => atom(key, () => injectStore(initial), config)
const memoized = <Args extends unknown[], R>(callback: (...args: Args) => R): ((...args: Args) => R) =>
  injectCallback(callback, [])

read(label, [1]).length + readBare(count) + readInstance(instance).length + stateOf(count) + sum(double, [])
instanceOf(counter, []).exports.add(bareInstanceOf(count).getState())
injectPair(counter, [])[1].add(ecosystem.get(cached('one', 1)))

// Untyped templates
declare const anyTemplate: AnyAtomTemplate
declare const anyInstance: AnyAtomInstance
declare const anything: any
ecosystem.get(anyTemplate).whatever
ecosystem.get(anyTemplate, [1, 2]).whatever
ecosystem.get(anyInstance).whatever
ecosystem.get(anything).whatever
ecosystem.getInstance(anything, [1]).whatever

// Subclasses and implementations
class NamedTemplate<G extends AtomGenerics> extends AtomTemplate<G> {
  override getInstanceId(owner: Ecosystem, params?: G['Params']): string {
    return super.getInstanceId(owner, params).toUpperCase()
  }
}
class LoggedInstance<G extends AtomGenerics> extends AtomInstance<G> {
  override destroy(force?: boolean): void {
    super.destroy(force)
  }
}
class TimedApi<T> extends AtomApi<{ Exports: {}; Promise: undefined; State: T; Store: undefined }> {}
class App extends Ecosystem<{ url: string }> {
  override get<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>): AtomStateType<A>
  override get<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>): AtomStateType<A>
  override get<I extends AnyAtomInstance>(instance: I): AtomStateType<I>
  override get(source: any, params?: any) {
    return super.get(source, params)
  }
}
class Getters implements AtomGettersBase {
  get = ecosystem.get.bind(ecosystem)
  getInstance(source: any, params?: any, _edge?: GraphEdgeInfo): any {
    return ecosystem.getInstance(source, params)
  }
  select<T, Args extends any[]>(selectable: Selectable<T, Args>, ...args: Args): T {
    return ecosystem.select(selectable, ...args)
  }
}
const base: AtomGettersBase = new App()
const getters: AtomGetters = { ecosystem, get: base.get, getInstance: base.getInstance, select: base.select }

const total: AtomSelectorConfig<number, [number]> = {
  resultsComparator: (a, b) => a === b,
  selector: ({ get }, by) => get(count) * by,
}
ecosystem.selectors.getCache(total, [2]).result.toFixed()

class Logger extends ZeduxPlugin {
  constructor() {
    super({
      initialMods: ['stateChanged'],
      registerEcosystem: ({ modBus }) =>
        modBus.subscribe({
          effects: ({ action }) => {
            const mod = action as ModAction
            if (mod.type === 'stateChanged') mod.payload.instance?.id.length
          },
        }).unsubscribe,
    })
  }
}
ecosystem.registerPlugin(new Logger())
