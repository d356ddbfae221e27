// Usage: node exportNames.mjs import|require [name…]
//
// Prints the names that each module exports, or the code of the error that loading it gave.
import { load } from './load.mjs'

const [loader, ...names] = process.argv.slice(2)
const found = {}

for (const name of names) {
  try {
    found[name] = Object.keys(await load[loader](name)).sort()
  } catch (error) {
    if (!error.code) throw error
    found[name] = error.code
  }
}

console.log(JSON.stringify(found))
