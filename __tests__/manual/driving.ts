import { act, cleanup, fireEvent, screen } from '@testing-library/react'
import { ionium } from './loader'

export const advance = (milliseconds: number) =>
  act(() => jest.advanceTimersByTimeAsync(milliseconds))

export const click = (name: string) =>
  act(async () => fireEvent.click(screen.getByRole('button', { name })))

export const enter = (field: HTMLElement, value: string) =>
  act(async () => fireEvent.change(field, { target: { value } }))

export const pageText = () => document.body.textContent

/** Starts each test afresh, and fails one that leaves a warning or an error in the console. */
export function isolateTests(): void {
  beforeEach(() => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    jest.spyOn(console, 'warn').mockImplementation(() => {})
  })

  afterEach(async () => {
    cleanup()
    // Destruction wakes suspended readers and saves persisted stores, both in microtasks.
    await act(async () => ionium.wipe())
    jest.useRealTimers()
    localStorage.clear()
    expect(jest.mocked(console.error).mock.calls).toEqual([])
    expect(jest.mocked(console.warn).mock.calls).toEqual([])
  })
}
