import { isTemplate } from '../ecosystem/atoms/index.js'
import { functionOverrides } from '../ecosystem/lifetime/index.js'
import {
  guardParams,
  hashParams,
  nextSerial,
  type AtomFunction,
  type Container,
  type FunctionAtomTable,
} from '../ecosystem/nodes/index.js'
import { DEV, dropDisposed, flushSoon, WeakCollection } from '../graph/index.js'
import { detailedTypeof } from '../store/detailedTypeof.js'
import { FunctionAtom, type Family } from './FunctionAtom.js'
import type { AnyAtom } from './types.js'

/** The function atoms of one ecosystem. */
export class FunctionAtoms implements FunctionAtomTable {
  /** Keeps them alive, though the app may have dropped both the function and the watcher. */
  readonly mounted = new Set<FunctionAtom>()

  private readonly families = new WeakMap<AtomFunction, Family>()
  private readonly allFamilies = new WeakCollection<Family>()

  constructor(readonly container: Container) {}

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
    for (const member of this.allFamilies.list().flatMap(membersOf)) dropDisposed(member)
  }

  private hash(args: unknown[]): string {
    return args.length === 0 ? '' : `-${hashParams(this.container, args)}`
  }

  private addFamily(atom: AnyAtom): Family {
    const family: Family = {
      atom,
      body: (functionOverrides.find(this.container)?.get(atom) as AnyAtom | undefined) ?? atom,
      id: `@@function-${atom.name || 'unnamed'}-${nextSerial()}`,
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

export function functionAtomsOf(container: Container): FunctionAtoms {
  return (container.functions ??= new FunctionAtoms(container)) as FunctionAtoms
}

function membersOf({ byHash, byValue }: Family): FunctionAtom[] {
  return [...byHash.values(), ...byValue.values()]
}

function assertAtom(atom: unknown): void {
  if (typeof atom === 'function') return
  const received = isTemplate(atom)
    ? `the keyed atom "${atom.key}". In a component, read that with useAtomValue or useAtomState.`
    : detailedTypeof(atom)
  throw new TypeError(`Expected an atom, which is a function. Received ${received}`)
}

function isSimple(args: unknown[]): boolean {
  return args.length === 1 && (typeof args[0] !== 'object' || args[0] === null)
}
