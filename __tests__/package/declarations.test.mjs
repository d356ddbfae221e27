// A library that is built on ionium emits declarations for what it exports. The compiler can do so
// only if it can name every inferred type through an entry of the package.
import assert from 'node:assert/strict'
import { before, describe, test } from 'node:test'
import ts from 'typescript'
import { compile, explain } from './compiler.mjs'
import { appDependencies, Consumer, entriesOf, root, versionOf } from './consumer.mjs'
import { inferredExports } from './inferredExports.mjs'

const { ModuleKind, ModuleResolutionKind } = ts
const node16 = { module: ModuleKind.Node16, moduleResolution: ModuleResolutionKind.Node16 }
const setups = [
  { extension: 'ts', options: {}, title: 'bundler' },
  { extension: 'mts', options: node16, title: 'node16, as an ES module' },
  { extension: 'cts', options: node16, title: 'node16, as CommonJS' },
]

/** Calls with ordinary arguments, whose results the generated modules see only in generic form. */
const core = `
  export const count = entry.atom('count', 0)
  export const double = entry.ion('double', ({ get }) => get(count) * 2)
  export const user = entry.atom('user', (id: number) => entry.api(Promise.resolve({ id })))
  export const form = entry.atom('form', () => entry.api(entry.injectStore({ name: { first: '' } })).setExports({ save() {} }))
  export const instance = entry.createEcosystem().getInstance(form)
  export const merge = instance.store.setStateDeep.bind(instance.store)
  export const loaded = entry.createEcosystem().get(user, [1])
  export const hold = <T,>(state: T) => entry.atom('held', () => entry.injectStore(state))
  export const load = <T,>(run: () => Promise<T>) => entry.atom('loaded', () => entry.injectPromise(run, []))
  export const reducer = entry.createReducer(0).reduce(entry.actionFactory<number>('add'), (a, b) => a + b)
  export const dispatch = entry.createStore((state: number = 0, _: { type: 'up' }) => state).dispatch
`
const samples = {
  ionium: core,
  'ionium/eslint': `export default [entry.default.configs.recommended]`,
  'ionium/functions': `
    export const $user = entry.deasync(function* (id: number) { return yield* entry.wait(Promise.resolve(id)) })
    export const fake = entry.override($user, () => ({ status: 'pending' as const }))
  `,
  'ionium/immer': `export const { dispatch, setStateDeep } = entry.createImmerStore({ list: [1] })`,
  'ionium/machines': `
    export const door = entry.injectMachineStore(state => [state('open').on('shut', 'open')], { uses: 0 })
    export const { setContextDeep, states } = door
    export const actors = [entry.spawn(door), entry.spawn(Promise.resolve(1))] as const
    export const appState = entry.state.namespace('app')
    export const flow = entry.transition(appState('idle')).to('busy')
  `,
  'ionium/persist': `export const saved = entry.injectPersistedStore({ size: 1 })`,
  'ionium/react': `${core}
    export const pair = entry.useAtomState(form)
    export const deasynced = entry.useDeasyncAtom(async () => 1)
  `,
  'ionium/standalone': `
    export const store = entry.createStore({
      context: { count: 0 },
      emits: { added: (_: { by: number }) => {} },
      on: { add: ({ count }, { by }: { by: number }) => ({ count: count + by }) },
    })
    export const { can, on, send, transition, trigger } = store
    export const config = entry.createStoreConfig({ context: { count: 0 } })
    export const logic = entry.createStoreLogic({ context: (count: number) => ({ count }) })
  `,
}

const consumer = new Consumer()
const dir = consumer.dir.replaceAll('\\', '/')
const entries = entriesOf(root)
let modules

before(() => {
  const types = ['@types/react', 'eslint'].map(name => `${name}@${versionOf(name)}`)
  consumer.install(consumer.pack(), ...appDependencies, ...types)
  modules = inferredExports(dir, entries)
})

function assertNone(errors) {
  assert.ok(errors.length === 0, errors.slice(0, 20).map(explain).join('\n\n'))
}

for (const { extension, options, title } of setups) {
  describe(`under ${title}`, () => {
    for (const entry of entries) {
      test(`whatever is inferred from ${entry} gets a declaration`, () => {
        const path = `${dir}/library.${extension}`
        const source = `${modules.get(entry)}\n${samples[entry] ?? ''}`
        const program = compile(
          [path],
          { ...options, declaration: true },
          new Map([[path, source]]),
        )
        const file = program.getSourceFile(path)
        assertNone([
          ...program.getSyntacticDiagnostics(file),
          ...program.getSemanticDiagnostics(file),
        ])

        let output = ''
        assertNone(program.emit(file, (_, text) => (output = text), undefined, true).diagnostics)

        const imported = ts.preProcessFile(output).importedFiles.map(({ fileName }) => fileName)
        const allowed = [...entries, '@tanstack/query-core', 'eslint', 'immer', 'react']
        assert.deepEqual(
          [...new Set(imported)].filter(name => !allowed.includes(name)),
          [],
        )
        assert.ok(imported.includes(entry))
      })
    }
  })
}
