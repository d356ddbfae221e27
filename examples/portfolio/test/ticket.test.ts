import { createEcosystem, settle } from 'ionium'
import { expect, onTestFinished, test, vi } from 'vitest'
import { brokerAtom, type Broker } from '../src/services/broker.ts'
import { holdingsAtom, positionAtom, totalsAtom } from '../src/state/positions.ts'
import { ticketAtom } from '../src/state/ticket.ts'
import { fakeServices } from './fakeServices.ts'

/** Opens the ticket for ALDA, of which the account holds 10 shares that cost 100 and trade at 150. */
async function openTicket(answer: Broker['place'] = async order => order) {
  const place = vi.fn(answer)
  const overrides = [...fakeServices().overrides, brokerAtom.override({ place })]
  const ecosystem = createEcosystem({ overrides })
  onTestFinished(() => ecosystem.destroy())
  ecosystem.getInstance(holdingsAtom)
  await settle(ecosystem)

  const { exports, store } = ecosystem.getInstance(ticketAtom, ['ALDA'])
  async function submit() {
    exports.send('review')
    exports.send('confirm')
    await vi.waitUntil(() => !store.is('sending'))
  }
  return { ...exports, ecosystem, place, store, submit }
}

test('an order passes through every step, and joins the position at the price it got', async () => {
  const { ecosystem, place, store, submit } = await openTicket(async order => ({
    ...order,
    price: 160,
  }))
  const steps = new Set<string>([store.getValue()])
  store.subscribe(({ value }) => steps.add(value))

  await submit()

  expect([...steps]).toEqual(['editing', 'confirming', 'sending', 'filled'])
  expect(place.mock.calls).toEqual([[{ price: 150, shares: 10, side: 'buy', symbol: 'ALDA' }]])
  expect(ecosystem.get(positionAtom, ['ALDA'])).toMatchObject({ averageCost: 130, shares: 20 })
  expect(ecosystem.get(totalsAtom).value).toBe(5300)
})

test('a position can be sold down to nothing, and the next ticket is blank', async () => {
  const { change, ecosystem, send, submit } = await openTicket()
  change({ side: 'sell' })
  await submit()

  expect(ecosystem.get(positionAtom, ['ALDA'])).toMatchObject({ gainRatio: 0, shares: 0 })
  expect(send('edit')).toEqual({ context: { shares: 10, side: 'buy' }, value: 'editing' })
})

test('a rejected order gives its reason, changes no position, and can be edited', async () => {
  const { change, ecosystem, send, store, submit } = await openTicket(() =>
    Promise.reject(new Error('The market is closed.')),
  )
  change({ shares: 3 })
  await submit()

  expect(store.getValue()).toBe('rejected')
  expect(store.getContext().reason).toBe('The market is closed.')
  expect(ecosystem.get(positionAtom, ['ALDA']).shares).toBe(10)
  expect(send('edit')).toMatchObject({ context: { shares: 3 }, value: 'editing' })
})

test.each([
  { shares: 0, side: 'buy' },
  { shares: 1.5, side: 'buy' },
  { shares: NaN, side: 'buy' },
  { shares: 11, side: 'sell' },
] as const)('a ticket to $side $shares shares never reaches the broker', async fields => {
  const { change, place, store, submit } = await openTicket()
  change(fields)
  await submit()

  expect(store.getValue()).toBe('editing')
  expect(place).not.toHaveBeenCalled()
})

test('what was reviewed is what is sent, and it is sent once', async () => {
  const { change, place, send, store } = await openTicket(() => new Promise(() => {}))
  send('review')
  change({ shares: 999 })
  send('confirm')
  send('confirm')
  send('edit')

  expect(store.getValue()).toBe('sending')
  expect(place.mock.calls).toMatchObject([[{ shares: 10 }]])
})
