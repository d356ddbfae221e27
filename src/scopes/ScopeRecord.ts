import type { AnyAtomInstance, AtomGetters, Scoping } from '../ecosystem/atoms/index.js'
import { destroyUntilNone, expireAfter } from '../ecosystem/lifetime/index.js'
import { Feature, type Container, type KeyedNode } from '../ecosystem/nodes/index.js'
import { batch, isDisposed } from '../graph/index.js'
import { Place, type Unbound } from './Place.js'
import { ScopeValues } from './ScopeValues.js'
import { stopUnmountedReaders, unclaimed } from './unclaimed.js'

const records = /* @__PURE__ */ new Feature('scopes', () => new Map<string, ScopeRecord>())

/** @internal What an ecosystem has for one scope value, for as long as that is anything. */
export class ScopeRecord implements Scoping {
  readonly binder: ScopeValues
  /** The one that its instances bind templates with. */
  readonly place: Place
  /** While only a render that has not committed provides it: the instances that this has made. */
  drafted: Set<KeyedNode> | undefined = undefined

  private readonly instances = new Set<KeyedNode>()
  private readonly children = new Set<ScopeRecord>()
  private readonly parent: ScopeRecord | undefined
  private providers = 0
  private hasExpired = false
  private cancelExpiry: (() => void) | undefined = undefined

  private constructor(
    private readonly container: Container,
    place: Place,
  ) {
    const parent = (this.parent = place.parent && ScopeRecord.of(container, place.parent))
    parent?.children.add(this)
    this.place = new Place(place.scope, place.value, parent?.place)
    if (place.hasEnded) this.cancelExpiry = expireAfter(() => this.expire(), 0)
    this.binder = new ScopeValues(container, this.place.chain)
  }

  static of(container: Container, place: Place): ScopeRecord {
    let record = ScopeRecord.find(container, place)
    if (record === undefined)
      records.of(container).set(place.key, (record = new ScopeRecord(container, place)))
    return record
  }

  static find(container: Container, { key }: Place): ScopeRecord | undefined {
    return records.find(container)?.get(key)
  }

  get getters(): AtomGetters {
    return this.binder.getters
  }

  get isEnding(): boolean {
    return !this.drafted && (this.hasExpired || !!this.parent?.isEnding)
  }

  add(instance: AnyAtomInstance): void {
    const { isExplicit, unbound } = instance.template as { isExplicit: boolean; unbound: Unbound }
    this.instances.add(instance)
    if (!isExplicit) this.drafted?.add(instance)
    if (instance.handle !== instance) instance.handle = this.place.bind(unbound)
  }

  delete(instance: KeyedNode): void {
    this.instances.delete(instance)
    this.drafted?.delete(instance)
    this.dropIfEmpty()
  }

  /** A provider has rendered. Returns whether nothing but that render would release the scope. */
  draft(): boolean {
    if (this.providers === 0) this.drafted ??= new Set()
    return this.providers === 0
  }

  /** No such render has committed. */
  abandon(): void {
    const { drafted } = this
    this.drafted = undefined
    if (this.isEnding) this.destroy(unclaimed)
    else if (drafted) this.destroy(nodes => unclaimed(nodes.filter(node => drafted.has(node))))
  }

  mount(): void {
    this.providers++
    this.drafted = undefined
    this.hasExpired = false
    this.cancelExpiry?.()
  }

  unmount(): void {
    const { ttl } = this.place.scope
    if (--this.providers > 0) return
    if (ttl === 0) return this.expire()
    if (ttl > 0 && ttl < Infinity) this.cancelExpiry = expireAfter(() => this.expire(), ttl)
    this.dropIfEmpty()
  }

  /** Destroys those of its own instances and its child scopes' that `choose` returns. */
  destroy(choose: (nodes: KeyedNode[]) => KeyedNode[]): void {
    batch(() => {
      // Emptied, it is dropped, and what a cleanup then creates is in a new record.
      destroyUntilNone(this.container, `end scope ${this.place.key}`, () =>
        choose(ScopeRecord.find(this.container, this.place)?.all() ?? []),
      )
      this.dropIfEmpty()
    })
  }

  private expire(): void {
    this.hasExpired = true
    if (!this.isEnding) return
    batch(() => {
      stopUnmountedReaders(this.all())
      this.destroy(unclaimed)
    })
  }

  private all(): KeyedNode[] {
    const own = [...this.instances].filter(instance => !isDisposed(instance))
    return [...this.children].flatMap(child => child.all()).concat(own)
  }

  private dropIfEmpty(): void {
    const { container, parent, place } = this
    if (this.instances.size + this.children.size + this.providers > 0 || this.drafted) return
    if (ScopeRecord.find(container, place) !== this) return
    this.cancelExpiry?.()
    place.hasEnded = this.isEnding
    records.of(container).delete(place.key)
    parent?.children.delete(this)
    parent?.dropIfEmpty()
  }
}
