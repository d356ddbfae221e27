import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'

interface Exports {
  values: string[]
  /** The names that exist only as types. A class counts as a value. */
  types: string[]
}

const names = (text: string) => text.trim().split(/\s+/)

const core: Exports = {
  values: names(`
    AtomApi AtomInstance AtomInstanceBase AtomTemplate AtomTemplateBase Ecosystem IonTemplate
    SelectorCache Store ZeduxPlugin actionFactory api atom createEcosystem createReducer
    createStore detailedTypeof getEcosystem getInternals getMetaData haveDepsChanged
    injectAtomGetters injectAtomInstance injectAtomSelector injectAtomState injectAtomValue
    injectCallback injectEffect injectInvalidate injectMemo injectPromise injectRef injectSelf
    injectStore injectWhy ion is isPlainObject removeAllMeta removeMeta setInternals settle wipe
    zeduxTypes asyncIon injectOptimistic retryFailed defineScope token
  `),
  types: names(`
    Action ActionChain ActionCreator ActionFactory ActionFactoryActionType
    ActionFactoryPayloadType ActionFactoryTypeType ActionMeta ActionMetaType ActionPayloadType
    ActionStream DehydrateOptions Patch Selectors Snapshot
    ActionType ActionTypeType AnyAtomApi AnyAtomApiGenerics AnyAtomGenerics AnyAtomInstance
    AnyAtomTemplate AnyNonNullishValue AtomApiGenerics AtomApiGenericsPartial AtomApiPromise
    AtomConfig AtomExportsType AtomGenerics AtomGenericsPartial AtomGenericsToAtomApiGenerics
    AtomGetters AtomGettersBase AtomInstanceTtl AtomInstanceType AtomParamsType AtomPromiseType
    AtomSelector AtomSelectorConfig AtomSelectorOrConfig AtomStateFactory AtomStateType
    AtomStoreType AtomTemplateType AtomTuple AtomValueOrFactory Branch Cleanup Composable
    DependentCallback DependentEdge Dispatchable Dispatcher EcosystemConfig EcosystemGraphNode
    EcosystemNode
    EffectCallback EffectType EffectsSubscriber ErrorSubscriber EvaluationReason
    EvaluationSourceType EvaluationType ExportsInfusedSetter GraphEdgeInfo GraphEdgeSignal
    GraphViewRecursive HierarchyConfig HierarchyDescriptor InjectAtomInstanceConfig
    InjectOrUseSelector InjectPromiseConfig InjectStoreConfig InjectorDeps IonStateFactory Job
    KnownHierarchyDescriptor LifecycleStatus MaybeCleanup Mod ModAction ModPayloadMap
    MutableRefObject NextSubscriber Observable ParamlessTemplate PartialAtomInstance Prettify
    PromiseState PromiseStatus Reactable RecursivePartial Reducer ReducerBuilder Ref RefObject
    Scheduler Selectable Selector SetState Settable StateHookTuple StateSetter StoreEffect
    StoreStateType SubReducer Subscriber SubscriberObject Subscription
    AsyncExports AsyncFailure AsyncGetters AsyncIonTemplate AsyncLoading AsyncState AsyncSuccess
    AsyncTemplate DataOf NeedGetters Propose
    AnyScope BoundTemplate OverrideOf Scope ScopeConfig ScopedTemplate Token TokenGenerics
  `),
}

/** The public API. Each entry in package.json needs a row, and removing a name breaks users. */
const expected: Record<string, Exports> = {
  ionium: core,
  'ionium/devtools': {
    values: names('Inspector hotReload reduxDevtools'),
    types: names('InspectorProps ReduxDevtoolsOptions'),
  },
  'ionium/eslint': {
    values: names('configs default meta rules'),
    types: names('IoniumConfig IoniumPlugin'),
  },
  'ionium/functions': {
    values: names(`
      AtomError ComputationAbortedAtomError ComputationContextRequiredAtomError
      GeneratorPromiseExpectedAtomError HookCountMismatchAtomError HookMismatchAtomError
      IllegalOperationAtomError InvalidCleanupFunctionAtomError atomAbortSignal atomAction
      atomComputationEffect atomMemo atomMountEffect atomReducer atomRef atomState atomStore
      createStore deasync dispatch getDefaultStore invalidate override read storeOf wait watch
    `),
    types: names(`
      AnyAtom Atom AtomAction AtomActionArgsOf AtomComputationEffect AtomComputationEffectCleanup
      AtomDispatcher AtomFamilyArgsOf AtomListener AtomMountEffect AtomMountEffectCleanup
      AtomReducer AtomReducerDispatcher AtomReducerReducer AtomRef AtomResultOf AtomState
      AtomStateSetter AtomWatcher DeasyncAtom DeasyncState Store
    `),
  },
  'ionium/ssr': {
    values: names(`
      createStateScripts deserialize pipeWithState receiveState serialize streamWithState
    `),
    types: names(`
      CustomType CustomTypes SerializeOptions StateScript StateScriptOptions StreamOptions
    `),
  },
  'ionium/standalone': {
    values: names(`
      atom batch createAsyncAtom createAtom createAtomConfig createReducerAtom createStore
      createStoreConfig createStoreLogic shallowEqual toObserver
    `),
    types: names(`
      AsyncAtomState Atom AtomConfig AtomOptions Enqueue EventFromStore EventStore Observer Readable
      ReadonlyAtom ReducerAtom SnapshotFromStore StoreConfig StoreInspectionEvent StoreLogic
      StoreHandlers StoreSnapshot Subscribable Subscription
    `),
  },
  'ionium/immer': {
    values: names('ImmerStore createImmerStore injectImmerStore'),
    types: [],
  },
  'ionium/machines': {
    values: names('MachineStore injectActor injectMachineStore spawn state toObserver transition'),
    types: names(`
      ActorLike ActorRef ActorRefFrom InjectMachineStoreParams InvokeCallback MachineHook
      MachineState MachineStateShape MachineStoreConfig MachineStoreContextType
      MachineStoreEventNamesType MachineStoreStateNamesType MachineStoreStateType
      MapStatesToEvents MapStatesToStateNames Observer Spawnable SpawnedActor Subscribable
      InjectActorConfig StateFactory Subscription ZeduxMachine ZeduxState
    `),
  },
  'ionium/persist': {
    values: names('clearPersisted injectPersistedStore storageAtom'),
    types: names('CustomType CustomTypes PersistConfig PersistStorage PersistedStore'),
  },
  'ionium/history': {
    values: names('injectHistory transaction'),
    types: names('HistoryConfig HistoryExports HistoryState OpenStep'),
  },
  'ionium/query': {
    values: names('infiniteQueryAtom mutationAtom queryAtom queryClientAtom'),
    types: names('MutationExports ObserverTemplate QueryAtomConfig'),
  },
  'ionium/react': {
    values: [
      ...core.values,
      ...names(`
        AtomProvider EcosystemProvider useAtomContext useAtomInstance useAtomSelector useAtomState
        useAtomValue useEcosystem
        StoreProvider useAsyncAtom useAtom useDeasyncAtom useDispatchAtom useReadAsyncAtom
        useReadAtom useReadDeasyncAtom useSelector useStore useActor useAtomData ScopeProvider
      `),
    ],
    types: [...core.types, ...names('ZeduxHookConfig')],
  },
}

type Targets = Record<'import' | 'require', { default: string; types: string }>

const root = join(__dirname, '..')
const manifest: { exports: Record<string, Targets>; version: string } = JSON.parse(
  readFileSync(join(root, 'package.json'), 'utf8'),
)
const entries = Object.entries(manifest.exports)
  .filter(([subpath]) => subpath !== './package.json')
  .map(([subpath, targets]) => ({ entry: posix.join('ionium', subpath), targets }))

const sorted = (list: string[]) => [...list].sort()

function declaredIn(path: string): Exports {
  const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, noLib: true })
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!
  const declared: Exports = { values: [], types: [] }

  for (const symbol of checker.getExportsOfModule(module)) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    const isValue =
      target.flags & ts.SymbolFlags.Value &&
      !symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)
    declared[isValue ? 'values' : 'types'].push(symbol.name)
  }
  return { values: sorted(declared.values), types: sorted(declared.types) }
}

test('the names of every entry are pinned', () => {
  expect(sorted(entries.map(({ entry }) => entry))).toEqual(sorted(Object.keys(expected)))
})

describe.each(entries)('$entry', ({ entry, targets }) => {
  test('exports exactly its values', () => {
    const built = jest.requireActual<object>(join(root, targets.require.default))
    expect(sorted(Object.keys(built))).toEqual(sorted(expected[entry].values))
  })

  test.each(['import', 'require'] as const)('declares exactly its names to %s', condition => {
    const { values, types } = expected[entry]
    expect(declaredIn(join(root, targets[condition].types))).toEqual({
      values: sorted(values),
      types: sorted(types),
    })
  })
})

test('copies of the library find each other under the version in package.json', () => {
  jest.requireActual('ionium')
  const byVersion: Map<string, unknown> = Reflect.get(globalThis, Symbol.for('ionium'))
  expect([...byVersion.keys()]).toEqual([manifest.version])
})
