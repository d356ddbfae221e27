import type { Entry } from './Entry.js'
import type { Evaluation, Moment } from './Timeline.js'

/** What one family did in a flush: it was written, or it evaluated. */
export interface Step {
  /** How many steps lie between it and the start of its chain. */
  readonly depth: number
  readonly entries: Set<Entry>
  /** None, if it was written. */
  readonly evaluations: Evaluation[]
  readonly next: Step[]
}

/** A flush as an outline, in which each step comes under the one that caused it. */
export function chainOf({ evaluations, writes }: Moment): Step[] {
  const roots: Step[] = []
  const stepOf = new Map<Entry | undefined, Step>()
  const families = new Map<string, Step>()

  function join(key: string, entry: Entry, parent?: Step): Step {
    let step = families.get(key)
    if (step === undefined) {
      step = { depth: parent ? parent.depth + 1 : 0, entries: new Set(), evaluations: [], next: [] }
      families.set(key, step)
      ;(parent?.next ?? roots).push(step)
    }
    step.entries.add(entry)
    stepOf.set(entry, step)
    return step
  }

  for (const entry of writes.keys()) join(`wrote ${entry.family}`, entry)
  for (const evaluation of evaluations) {
    const { causes, entry } = evaluation
    const parents = causes.flatMap(({ source }) => stepOf.get(source) ?? [])
    const [deepest] = parents.sort((a, b) => b.depth - a.depth)
    join(entry.family, entry, deepest).evaluations.push(evaluation)
  }

  const outline: Step[] = []
  for (const stack = roots.reverse(); stack.length > 0;) {
    const step = stack.pop()!
    outline.push(step)
    for (const next of [...step.next].reverse()) stack.push(next)
  }
  return outline
}
