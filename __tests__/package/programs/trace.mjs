// Usage: node --enable-source-maps trace.mjs import|require
//
// Prints the call stack of an ion that a write evaluates.
import { load } from './load.mjs'

const [loader] = process.argv.slice(2)
const { atom, createEcosystem, ion } = await load[loader]('ionium')

const count = atom('count', 0)
const stack = ion('stack', ({ get }) => get(count) && new Error().stack)

Error.stackTraceLimit = 20
const ecosystem = createEcosystem()
ecosystem.get(stack)
ecosystem.getInstance(count).setState(1)
console.log(JSON.stringify(ecosystem.get(stack)))
