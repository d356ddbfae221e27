// Usage: node cart.mjs import|require
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { load } from './load.mjs'

const [loader] = process.argv.slice(2)
const { api, atom, createEcosystem, ion } = await load[loader]('ionium')
const { injectImmerStore } = await load[loader]('ionium/immer')
const { EcosystemProvider, useAtomValue } = await load[loader]('ionium/react')

const prices = atom('prices', { tea: 4 })
const cart = atom('cart', () => {
  const store = injectImmerStore({ items: [] })
  const add = item => store.produce(draft => void draft.items.push(item))
  return api(store).setExports({ add })
})
const total = ion('total', ({ get }) =>
  get(cart).items.reduce((sum, item) => sum + get(prices)[item], 0),
)
const Total = () => createElement('p', null, useAtomValue(total))

const ecosystem = createEcosystem({ ssr: true })
const { add } = ecosystem.getInstance(cart).exports
const totals = [ecosystem.get(total)]

add('tea')
add('tea')
totals.push(ecosystem.get(total))

ecosystem.addOverrides([prices.override({ tea: 3 })])
totals.push(ecosystem.get(total))

const html = renderToString(createElement(EcosystemProvider, { ecosystem }, createElement(Total)))
console.log(JSON.stringify({ html, totals }))
