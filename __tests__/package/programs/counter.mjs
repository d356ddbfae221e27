// Usage: node counter.mjs import|require
import { load } from './load.mjs'

const [loader] = process.argv.slice(2)
const { atom, createEcosystem, ion } = await load[loader]('ionium')

const count = atom('count', 1)
const double = ion('double', ({ get }) => get(count) * 2)

const ecosystem = createEcosystem()
const before = ecosystem.get(double)
ecosystem.getInstance(count).setState(5)
console.log(JSON.stringify([before, ecosystem.get(double)]))
