import type * as ionium from 'ionium'
import type { AnyAtomTemplate, AtomGetters, AtomSelectorConfig, DependentCallback } from 'ionium'
import { SOURCES } from './programs.js'
import type { Program, Read, Step, Target } from './programs.js'

export type Library = typeof ionium
type Selector = AtomSelectorConfig<number, any[]>
type Node = AnyAtomTemplate | Selector

const isSelector = (node: Node): node is Selector => 'selector' in node

/** Declares a program's atoms and selectors, and returns the function that looks them up. */
function declareNodes(library: Library, { definitions }: Program) {
  const { atom, injectAtomValue, injectStore, ion } = library
  const sources = Array.from({ length: SOURCES }, (_, index) =>
    atom(`source${index}`, (...params: unknown[]) => {
      const initial = index + params.length
      return index === 0 ? injectStore(initial) : initial
    }),
  )
  const drafts = [atom('draft', (..._params: unknown[]) => 0, { ttl: 0 })]

  /** A node reads only nodes declared before it, so there are no cycles. */
  const resolve = ({ index, type }: Target, limit = definitions.length): Node => {
    if (type === 'draft') return drafts[index]
    return type === 'derived' && limit > 0 ? derived[index % limit] : sources[index % SOURCES]
  }

  /** Zedux releases a dependency whose edge turns from dynamic to static, so none may. */
  const canReadDynamically = (reader: number, node: Node) =>
    definitions[reader].reads
      .flatMap(({ how, onlyIfOdd, target }) => [onlyIfOdd, how === 'static' ? null : target])
      .some(target => target && resolve(target, reader) === node)

  function perform(getters: AtomGetters, { how, onlyIfOdd, target }: Read, reader: number): number {
    const condition = onlyIfOdd && (resolve(onlyIfOdd) as AnyAtomTemplate)
    if (condition && getters.get(condition, onlyIfOdd.params) % 2 === 0) return 0

    const node = resolve(target, reader)
    if (isSelector(node)) return getters.select(node, ...target.params)
    if (how === 'static' && node.ttl !== 0 && !canReadDynamically(reader, node)) {
      return getters.getInstance(node, target.params).id.length
    }
    const canInject = !onlyIfOdd && definitions[reader].kind !== 'selector'
    return (how === 'inject' && canInject ? injectAtomValue : getters.get)(node, target.params)
  }

  const derived = definitions.map(({ kind, reads }, index): Node => {
    const name = `derived${index}`
    const compute = (getters: AtomGetters, ...params: unknown[]) =>
      reads.reduce((sum, read) => (sum * 2 + perform(getters, read, index)) % 11, params.length)

    if (kind === 'selector') return { name, selector: compute }
    if (kind !== 'ion with a store') return ion(name, compute, kind === 'ion' ? {} : { ttl: 0 })
    return ion(name, (getters, ...params: unknown[]) => {
      const store = injectStore(0)
      store.setState(compute(getters, ...params))
      return store
    })
  })

  return resolve
}

/** Runs a program under fake timers, and returns what an app could see after each step. */
export function runProgram(library: Library, program: Program) {
  const resolve = declareNodes(library, program)
  const ecosystem = library.createEcosystem()
  const { selectors } = ecosystem
  const watchers: { remove: () => void; seen: unknown }[] = []

  function watch(node: Node, params: unknown[]) {
    const callback: DependentCallback = (signal, value) => {
      watcher.seen = signal === 'Destroyed' ? signal : value
    }
    const remove = isSelector(node)
      ? selectors.addDependent(selectors.getCache(node, params), { callback })
      : ecosystem.getInstance(node, params).addDependent({ callback })
    const watcher = { remove, seen: read(node, params) }
    watchers.push(watcher)
  }

  const read = (node: Node, params: unknown[]): unknown =>
    isSelector(node) ? ecosystem.select(node, ...params) : ecosystem.get(node, params)

  function run(step: Step): unknown {
    if (step.type === 'batch') return ecosystem.batch(() => step.writes.map(run))
    if (step.type === 'unwatch') return watchers[step.index % watchers.length]?.remove()
    if ('overrides' in step) {
      const templates = step.overrides.flatMap(({ target, value }) => {
        const node = resolve(target)
        return isSelector(node) ? [] : [library.atom(node.key, value, { ttl: node.ttl })]
      })
      return void ecosystem[step.type](templates)
    }

    const { params } = step.target
    const node = resolve(step.target)
    const template = node as AnyAtomTemplate
    switch (step.type) {
      case 'read':
        return read(node, params)
      case 'watch':
        return watch(node, params)
      case 'destroy':
        return isSelector(node)
          ? void selectors.destroyCache(node, params, step.force)
          : void ecosystem.find(node, params)?.destroy(step.force)
      case 'set':
        return ecosystem.getInstance(template, params).setState(step.value)
      case 'increment':
        return ecosystem.getInstance(template, params).setState((state: number) => state + 1)
      case 'hydrate':
        return void ecosystem.hydrate(
          { [template.getInstanceId(ecosystem, params)]: step.value },
          { retroactive: step.retroactive },
        )
    }
  }

  /** A selector's id holds an opaque token, which is the one part that may differ. */
  function describeCaches() {
    return Object.values(selectors.findAll()).map(({ id, result, selectorRef }) => [
      id.replace(selectors.getCacheId(selectorRef)!, selectorRef.name!),
      result,
    ])
  }

  try {
    return program.steps.map(step => {
      const returned = run(step)
      jest.runAllTimers()
      return {
        atoms: ecosystem.dehydrate(),
        caches: Object.fromEntries(describeCaches()),
        returned,
        waiting: { ...ecosystem.hydration },
        watchers: watchers.map(watcher => watcher.seen),
      }
    })
  } finally {
    ecosystem.destroy()
  }
}
