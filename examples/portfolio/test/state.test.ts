import { createEcosystem, settle } from 'ionium'
import { expect, onTestFinished, test, vi } from 'vitest'
import { positionAtom, totalsAtom } from '../src/state/positions.ts'
import { tickerAtom } from '../src/state/ticker.ts'
import { searchAtom, sortAtom, visibleSymbols } from '../src/state/view.ts'
import { fakeServices } from './fakeServices.ts'

async function openPortfolio() {
  const { emit, listeners, overrides } = fakeServices()
  const ecosystem = createEcosystem({ overrides })
  onTestFinished(() => ecosystem.destroy())
  const ticker = ecosystem.getInstance(tickerAtom)
  await settle(ecosystem)
  return { ecosystem, emit, listeners, ticker }
}

test('gains and totals follow the feed', async () => {
  const { ecosystem, emit } = await openPortfolio()
  expect(ecosystem.get(totalsAtom)).toMatchObject({ value: 3800, gain: 300 })

  emit({ ALDA: 200, BEXK: 80 })

  expect(ecosystem.get(positionAtom, ['ALDA'])).toMatchObject({ gain: 1000, move: 'up' })
  expect(ecosystem.get(positionAtom, ['BEXK'])).toMatchObject({ gain: -400, move: 'down' })
  expect(ecosystem.get(totalsAtom)).toMatchObject({ value: 4100, gain: 600 })
})

test('a tick updates the totals once, and leaves the other positions alone', async () => {
  const { ecosystem, emit } = await openPortfolio()
  const onTotals = vi.fn()
  ecosystem.getInstance(totalsAtom).addDependent({ callback: onTotals })
  const unmoved = ecosystem.get(positionAtom, ['CORV'])

  emit({ ALDA: 200, BEXK: 80, CORV: 100, UNHELD: 1 })

  expect(onTotals).toHaveBeenCalledOnce()
  expect(ecosystem.get(positionAtom, ['CORV'])).toBe(unmoved)
})

test('the list follows the search, the sort and the prices', async () => {
  const { ecosystem, emit } = await openPortfolio()
  expect(ecosystem.select(visibleSymbols)).toEqual(['BEXK', 'ALDA', 'CORV'])

  ecosystem.getInstance(searchAtom).setState(' SOLAR ')
  ecosystem.getInstance(sortAtom).setState({ by: 'price', descending: false })
  expect(ecosystem.select(visibleSymbols)).toEqual(['CORV', 'ALDA'])

  emit({ CORV: 500 })
  expect(ecosystem.select(visibleSymbols)).toEqual(['ALDA', 'CORV'])
})

test('the ticker listens to the feed only while it is live and in use', async () => {
  const { listeners, ticker } = await openPortfolio()
  const leave = ticker.addDependent()
  expect(listeners.size).toBe(1)

  ticker.exports.toggle()
  expect(listeners.size).toBe(0)

  ticker.exports.toggle()
  expect(listeners.size).toBe(1)

  leave()
  expect(listeners.size).toBe(0)
})
