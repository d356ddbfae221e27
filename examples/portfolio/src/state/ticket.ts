import { api, ion } from 'ionium'
import { injectMachineStore } from 'ionium/machines'
import { brokerAtom, type Order } from '../services/broker.ts'
import { fillsAtom } from './fills.ts'
import { positionAtom } from './positions.ts'

export interface Ticket extends Pick<Order, 'shares' | 'side'> {
  /** The broker's latest answers. */
  fill?: Order
  reason?: string
}

const blank: Ticket = { shares: 10, side: 'buy' }

/** Why a ticket cannot be sent, if it cannot. */
export function findProblem({ shares, side }: Ticket, held: number): string | undefined {
  if (!Number.isSafeInteger(shares) || shares < 1) return 'Enter a whole number of shares.'
  if (side === 'sell' && shares > held) return 'That is more shares than you hold.'
}

/** One ticket a symbol. It has no ttl, so an order goes on while another symbol is on screen. */
export const ticketAtom = ion('ticket', ({ ecosystem }, symbol: string) => {
  // Guards and listeners are those of the first evaluation, so they look things up when they run.
  const position = () => ecosystem.get(positionAtom, [symbol])
  const isValid = (ticket: Ticket) => !findProblem(ticket, position().shares)

  const machine = injectMachineStore(
    state => [
      state('editing').on('review', 'confirming', isValid),
      state('confirming').on('edit', 'editing').on('confirm', 'sending'),
      state('sending')
        .on('fill', 'filled')
        .on('reject', 'rejected')
        .onEnter(({ getContext, send, setContextDeep }) => {
          const { shares, side } = getContext()
          const order = { price: position().price, shares, side, symbol }

          const onFill = (fill: Order) => {
            ecosystem.getInstance(fillsAtom, [symbol]).setState(fills => [...fills, fill])
            setContextDeep({ fill })
            send('fill')
          }
          const onRejection = ({ message }: Error) => {
            setContextDeep({ reason: message })
            send('reject')
          }
          ecosystem.get(brokerAtom).place(order).then(onFill, onRejection)
        }),
      state('filled')
        .on('edit', 'editing')
        .onLeave(({ setContext }) => setContext(blank)),
      state('rejected').on('edit', 'editing'),
    ],
    blank,
  )

  return api(machine).setExports({
    change(fields: Partial<Ticket>) {
      if (machine.is('editing')) machine.setContext(ticket => ({ ...ticket, ...fields }))
    },
    send: machine.send,
  })
})
