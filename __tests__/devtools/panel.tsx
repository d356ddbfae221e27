import { act, cleanup, fireEvent, render, within } from '@testing-library/react'
import { createEcosystem, type Ecosystem } from 'ionium'
import { Inspector } from 'ionium/devtools'

// jsdom lacks it, and dagre copies plain data with it.
globalThis.structuredClone = value => JSON.parse(JSON.stringify(value))

/** A new ecosystem for each test. */
export let ecosystem: Ecosystem

beforeEach(() => {
  jest.useFakeTimers()
  ecosystem = createEcosystem({ id: 'shop' })
})
afterEach(() => {
  cleanup()
  ecosystem.destroy()
  jest.useRealTimers()
})

export const root = () =>
  document.querySelector('ionium-inspector')!.shadowRoot!.querySelector<HTMLElement>('.dock')!
export const panel = () => within(root())
export const all = (selector: string) => [...root().querySelectorAll<HTMLElement>(selector)]
export const texts = (selector: string) => all(selector).map(node => node.textContent.trim())

/** Lets the panel catch up with the app. */
export const refresh = () => act(() => void jest.advanceTimersByTime(1000))
export const click = (name: RegExp | string) =>
  fireEvent.click(panel().getByRole('button', { name }))
export const showTab = (name: string) => fireEvent.click(panel().getByRole('tab', { name }))
export const type = (label: string, value: string) =>
  fireEvent.change(panel().getByLabelText(label), { target: { value } })

export function open(tab = 'Atoms') {
  const view = render(<Inspector defaultOpen ecosystem={ecosystem} />)
  showTab(tab)
  return view
}

/** Clicks the row of a list whose text starts with `start`. */
export function chooseRow(start: string) {
  fireEvent.click(all('[role=option]').find(row => row.textContent.startsWith(start))!)
}
