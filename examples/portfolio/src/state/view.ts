import { atom, haveDepsChanged, type AtomGetters } from 'ionium'
import { positionsAtom, type Position } from './positions.ts'

export interface Sort {
  by: 'symbol' | 'shares' | 'price' | 'value' | 'gain' | 'gainRatio'
  descending: boolean
}

export const searchAtom = atom('search', '')
export const sortAtom = atom('sort', (): Sort => ({ by: 'value', descending: true }))

/** The symbols to show, in order. A tick that keeps the order does not re-render the table. */
export const visibleSymbols = {
  name: 'visibleSymbols',
  resultsComparator: (next: string[], previous: string[]) => !haveDepsChanged(previous, next),
  selector({ get }: AtomGetters): string[] {
    const search = get(searchAtom).trim().toLowerCase()
    const { by, descending } = get(sortAtom)
    const ascending = (a: Position, b: Position) => (a[by] < b[by] ? -1 : a[by] > b[by] ? 1 : 0)

    return get(positionsAtom)
      .filter(({ symbol, name, sector }) =>
        `${symbol} ${name} ${sector}`.toLowerCase().includes(search),
      )
      .sort((a, b) => (descending ? ascending(b, a) : ascending(a, b)))
      .map(position => position.symbol)
  },
}
