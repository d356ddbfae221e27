import { formulas, type Leaf, SOURCES } from './program.js'

/** What one leaf has on screen. */
export interface Shown extends Pick<Leaf, 'a' | 'b' | 'formula'> {
  value: number
}

/** The values that the sources have had. */
export class History {
  readonly latest = Array<number>(SOURCES).fill(0)
  /** Writes that belong together: where a source has this value, the other has that or a later. */
  private readonly pairs: [source: number, value: number, other: number, least: number][] = []

  pair(a: number, b: number): void {
    if (a === b) return
    this.pairs.push([a, this.latest[a], b, this.latest[b]], [b, this.latest[b], a, this.latest[a]])
  }

  /** Whether one value for each source explains all of `screen`, with none below its `floor`. */
  explains(screen: Shown[], floor: number[] = [], values: number[] = []): boolean {
    const known = values.length
    const get = (source: number) => values[source]
    const fits =
      screen.every(
        ({ a, b, formula, value }) =>
          Math.max(a, b) !== known - 1 || formulas[formula](get, a, b) === value,
      ) && this.pairs.every(([a, value, b, least]) => !(values[a] === value && values[b] < least))
    if (!fits || known === SOURCES) return fits

    for (let value = this.latest[known]; value >= (floor[known] ?? 0); value--) {
      if (this.explains(screen, floor, [...values, value])) return true
    }
    return false
  }

  isLatest({ a, b, formula, value }: Shown): boolean {
    return formulas[formula](source => this.latest[source], a, b) === value
  }
}
