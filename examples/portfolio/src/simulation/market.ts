import type { Holding } from '../services/account.ts'

const words = (text: string) => text.trim().split(/\s+/)

const starts = words(`
  Ald Bex Brin Cald Corv Dov Drel Elx Fex Fyr Galv Grev Halc Hesp Isk Jor Kest Kyr Lorv Lum
  Mox Myr Nev Norl Oph Orr Pell Pyx Quen Ravn Selv Sorr Tyl Thes Ulm Vask Wend Xel Yarr Zeph`)
const endings = words(`
  avix ebrook idyne oquay umbra barrow crest dalis fjord gantry halo jetty kiln lith mere
  nook pike quill rune spire thorn vane wick yard zenith`)
const industries = {
  Technology: words('Systems Robotics Networks Optics'),
  Health: words('Biologics Clinics Diagnostics'),
  Energy: words('Solar Grid Tidal'),
  Finance: words('Capital Mutual Payments'),
  Industry: words('Freight Alloys Aerospace'),
  Consumer: words('Foods Outfitters Studios'),
}

/** A seeded generator, so that the server and the browser simulate the same market. */
export function createRandom(seed: number): () => number {
  let state = seed
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
}

const random = createRandom(7)
const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)]

/** 1,000 invented companies. */
export const holdings: Holding[] = starts.flatMap(start =>
  endings.map(ending => {
    const [sector, kinds] = pick(Object.entries(industries))
    const lastPrice = Math.round(2_000 + random() * random() * 40_000)
    return {
      symbol: (start.slice(0, 3) + ending[0]).toUpperCase(),
      name: `${start}${ending} ${pick(kinds)}`,
      sector,
      shares: Math.ceil(4 / (random() + 0.01)),
      averageCost: Math.round(lastPrice * (0.65 + random() * 0.55)),
      lastPrice,
    }
  }),
)
