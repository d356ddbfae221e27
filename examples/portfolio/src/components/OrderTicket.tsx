import { useAtomState, useAtomValue } from 'ionium/react'
import { count, money } from '../format.ts'
import { positionAtom } from '../state/positions.ts'
import { findProblem, ticketAtom } from '../state/ticket.ts'
import { useEarlyInput } from '../useEarlyInput.ts'

const words = {
  buy: { order: 'Buy', done: 'Bought' },
  sell: { order: 'Sell', done: 'Sold' },
}

/** What the main button says and sends in each state. */
const steps = {
  editing: { label: 'Review order', event: 'review' },
  confirming: { label: 'Place order', event: 'confirm' },
  // The machine ignores this here, so a second click places no second order.
  sending: { label: 'Sending…', event: 'confirm' },
  filled: { label: 'New order', event: 'edit' },
  rejected: { label: 'Edit order', event: 'edit' },
} as const

export function OrderTicket({ symbol }: { symbol: string }) {
  const [{ context: ticket, value: step }, { change, send }] = useAtomState(ticketAtom, [symbol])
  const position = useAtomValue(positionAtom, [symbol])
  const onInput = (input: HTMLInputElement) => change({ shares: input.valueAsNumber })
  const sharesRef = useEarlyInput(onInput)

  const { fill, reason, shares, side } = ticket
  const problem = step === 'editing' ? findProblem(ticket, position.shares) : undefined
  const order = `${count(shares)} ${symbol}`
  const price = step === 'filled' && fill ? fill.price : position.price
  const total = `${money(shares * price)} at ${money(price)} a share`

  return (
    <form
      className="ticket"
      aria-label="Order ticket"
      data-step={step}
      noValidate
      onSubmit={event => {
        event.preventDefault()
        send(steps[step].event)
      }}
    >
      {step === 'editing' && (
        <div className="fields">
          {(['buy', 'sell'] as const).map(option => (
            <button
              key={option}
              type="button"
              aria-pressed={option === side}
              onClick={() => change({ side: option })}
            >
              {words[option].order}
            </button>
          ))}
          <label>
            Shares
            <input
              ref={sharesRef}
              type="number"
              inputMode="numeric"
              min={1}
              value={Number.isNaN(shares) ? '' : shares}
              onChange={({ target }) => onInput(target)}
            />
          </label>
        </div>
      )}
      <h4 aria-live="polite">
        {step === 'confirming' && `${words[side].order} ${order}?`}
        {step === 'sending' && `${words[side].order} ${order}`}
        {step === 'filled' && `${words[side].done} ${order}`}
        {step === 'rejected' && 'Order rejected'}
      </h4>
      <p className={problem && 'down'}>{step === 'rejected' ? reason : (problem ?? total)}</p>
      <div className="actions">
        {step === 'confirming' && (
          <button type="button" onClick={() => send('edit')}>
            Back
          </button>
        )}
        <button type="submit" aria-disabled={step === 'sending' || problem !== undefined}>
          {steps[step].label}
        </button>
      </div>
    </form>
  )
}
