interface Ref<T> {
  deref(): T | undefined
}

/** A set that can be listed, and does not keep its members alive on a host that has `WeakRef`. */
export class WeakCollection<T extends object> {
  private readonly refs = new Set<Ref<T>>()
  private readonly refOf = new WeakMap<T, Ref<T>>()
  private pruneAt = 16

  add(member: T): void {
    if (this.refOf.has(member)) return
    if (this.refs.size >= this.pruneAt) this.pruneAt = 16 + 2 * this.list().length

    const ref = typeof WeakRef === 'function' ? new WeakRef(member) : { deref: () => member }
    this.refOf.set(member, ref)
    this.refs.add(ref)
  }

  delete(member: T): void {
    this.refs.delete(this.refOf.get(member)!)
    this.refOf.delete(member)
  }

  /** The members that are still alive, oldest first. */
  list(): T[] {
    const members: T[] = []
    for (const ref of this.refs) {
      const member = ref.deref()
      if (member === undefined) this.refs.delete(ref)
      else members.push(member)
    }
    return members
  }
}
