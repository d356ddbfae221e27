import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { hashParams } from '../ecosystem/hashParams.js'
import { dropDestroyed } from '../ecosystem/KeyedNode.js'
import type { AtomFunction, FunctionAtomTable } from '../ecosystem/overrides.js'
import { guardParams } from '../ecosystem/paramMistakes.js'
import { cleanUp } from '../ecosystem/Slots.js'
import { nextToken } from '../ecosystem/tokens.js'
import { DEV } from '../graph/development.js'
import { batch, flushSoon } from '../graph/flush.js'
import { WeakCollection } from '../graph/WeakCollection.js'
import { detailedTypeof } from '../store/detailedTypeof.js'
import type { Cleanups } from './callbacks.js'
import { FunctionAtom } from './FunctionAtom.js'
import { createOperations } from './operations.js'
import type { AnyAtom, Store } from './types.js'

/** The instances of one function. They live as long as it does. */
export interface Family {
  readonly atom: AnyAtom
  /** What runs: the function, or its override. */
  readonly body: AnyAtom
  readonly id: string
  /** Those with one primitive argument, by that. */
  readonly byValue: Map<unknown, FunctionAtom>
  readonly byHash: Map<string, FunctionAtom>
  isWiped: boolean
  /** It has gone with its ecosystem, and has no successor. */
  isFinal: boolean
}

/** The function atoms of one ecosystem. */
export class FunctionAtoms implements FunctionAtomTable {
  /** Keeps them alive, though the app may have dropped both the function and the watcher. */
  readonly mounted = new Set<FunctionAtom>()
  readonly store: Store

  private readonly families = new WeakMap<AtomFunction, Family>()
  private readonly allFamilies = new WeakCollection<Family>()
  private collector: FinalizationRegistry<Cleanups> | undefined = undefined

  constructor(readonly ecosystem: Ecosystem) {
    this.store = createOperations(this)
  }

  find(atom: AnyAtom, args: unknown[]): FunctionAtom | undefined {
    assertAtom(atom)
    const family = this.families.get(atom)
    return isSimple(args) ? family?.byValue.get(args[0]) : family?.byHash.get(this.hash(args))
  }

  /** A new instance has not computed. */
  findOrAdd(atom: AnyAtom, args: unknown[]): FunctionAtom {
    return this.find(atom, args) ?? this.add(this.families.get(atom) ?? this.addFamily(atom), args)
  }

  remove(atom: AtomFunction): FunctionAtom[] {
    const family = this.families.get(atom)
    if (family === undefined) return []
    this.families.delete(atom)
    this.allFamilies.delete(family)
    flushSoon()
    return membersOf(family)
  }

  removeAll(isFinal: boolean): FunctionAtom[] {
    return this.allFamilies.list().flatMap(family => {
      family.isWiped = true
      family.isFinal = isFinal
      return this.remove(family.atom)
    })
  }

  dropDestroyed(): void {
    for (const member of this.allFamilies.list().flatMap(membersOf)) dropDestroyed(member)
  }

  /** Replaces what is to run if `instance` is collected. */
  cleanUpOnCollection(instance: FunctionAtom, cleanups: Cleanups): void {
    if (instance.cleanups === undefined) {
      if (typeof FinalizationRegistry !== 'function' || !cleanups.some(Boolean)) return
      this.collector ??= createCollector(this.ecosystem)
      this.collector.register(instance, (instance.cleanups = []))
    }
    instance.cleanups.splice(0, Infinity, ...cleanups)
  }

  private hash(args: unknown[]): string {
    return args.length === 0 ? '' : `-${hashParams(this.ecosystem, args)}`
  }

  private addFamily(atom: AnyAtom): Family {
    const family: Family = {
      atom,
      body: (this.ecosystem.functionOverrides.get(atom) as AnyAtom | undefined) ?? atom,
      id: `@@function-${atom.name || 'unnamed'}-${nextToken()}`,
      byValue: new Map(),
      byHash: new Map(),
      isWiped: false,
      isFinal: false,
    }
    this.families.set(atom, family)
    this.allFamilies.add(family)
    return family
  }

  private add(family: Family, args: unknown[]): FunctionAtom {
    const hash = this.hash(args)
    const instance = new FunctionAtom(this, family, family.id + hash, args)
    if (DEV) guardParams(instance)
    if (isSimple(args)) family.byValue.set(args[0], instance)
    else family.byHash.set(hash, instance)
    return instance
  }
}

export function functionAtomsOf(ecosystem: Ecosystem): FunctionAtoms {
  return (ecosystem.functions ??= new FunctionAtoms(ecosystem)) as FunctionAtoms
}

function membersOf({ byHash, byValue }: Family): FunctionAtom[] {
  return [...byHash.values(), ...byValue.values()]
}

function assertAtom(atom: unknown): void {
  if (typeof atom === 'function') return
  throw new TypeError(`Expected an atom, which is a function. Received ${detailedTypeof(atom)}`)
}

function isSimple(args: unknown[]): boolean {
  return args.length === 1 && (typeof args[0] !== 'object' || args[0] === null)
}

/** A function of its own, so that the callback closes over no instance. */
function createCollector(ecosystem: Ecosystem): FinalizationRegistry<Cleanups> {
  return new FinalizationRegistry(cleanups =>
    batch(() => {
      for (const cleanup of cleanups.reverse()) cleanUp(cleanup, ecosystem)
    }),
  )
}
