import type { EcosystemNode } from '../../ecosystem/inspection/index.js'
import { Entry } from './Entry.js'

/** The live nodes of an ecosystem. */
export class Catalog {
  private readonly entries = new WeakMap<EcosystemNode, Entry>()
  private readonly byId = new Map<string, Entry>()
  private readonly collator = new Intl.Collator('en', { numeric: true })
  private sorted: Entry[] = []
  private isSorted = true

  /** A node has an entry from its first evaluation, which comes before it is listed. */
  entryOf(node: EcosystemNode): Entry {
    let entry = this.entries.get(node)
    if (entry === undefined) this.entries.set(node, (entry = new Entry(node)))
    return entry
  }

  find(id: string | undefined): Entry | undefined {
    return id === undefined ? undefined : this.byId.get(id)
  }

  add(node: EcosystemNode): void {
    if (this.find(node.id)?.node === node) return
    this.byId.set(node.id, this.entryOf(node))
    this.isSorted = false
  }

  remove(node: EcosystemNode): void {
    if (this.find(node.id)?.node !== node) return
    this.byId.delete(node.id)
    this.isSorted = false
  }

  /** All entries, in an array that stays the same until one comes or goes. */
  list(): Entry[] {
    if (this.isSorted) return this.sorted
    this.isSorted = true

    // Starting from the last order leaves the sort little to do.
    const kept = this.sorted.filter(entry => this.find(entry.id) === entry)
    this.sorted = [...new Set([...kept, ...this.byId.values()])]
    return this.sorted.sort((a, b) => this.compare(a, b))
  }

  /** By scope. In each, nodes with params come last, or one large family would bury all that follows it. */
  private compare(a: Entry, b: Entry): number {
    const byParams = Math.sign(a.params.length) - Math.sign(b.params.length)
    return (
      this.collator.compare(a.scope, b.scope) || byParams || this.collator.compare(a.label, b.label)
    )
  }
}

/** The entries whose label or id has every word of `query`, those of that very name first. */
export function search(entries: Entry[], query: string): Entry[] {
  const words = query.toLowerCase().match(/\S+/g)
  if (words === null) return entries

  const found = entries.filter(({ id, label }) => {
    const text = `${label} ${id}`.toLowerCase()
    return words.every(word => text.includes(word))
  })
  const isNamed = ({ name }: Entry): boolean => name.toLowerCase() === words[0]
  return [...found.filter(isNamed), ...found.filter(entry => !isNamed(entry))]
}
