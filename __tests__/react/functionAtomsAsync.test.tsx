/** @jest-environment jsdom */
import { setImmediate } from 'node:timers/promises'
import { Suspense, useLayoutEffect } from 'react'
import { atomAction, atomMountEffect, atomState, deasync, read, storeOf } from 'ionium/functions'
import type { AnyAtom } from 'ionium/functions'
import { useAsyncAtom, useDeasyncAtom, useReadAsyncAtom, useReadDeasyncAtom } from 'ionium/react'
import { Catch, Loading } from './support/components.js'
import { perform, show, showHook, text } from './support/page.js'
import { deferred } from './support/requests.js'
import { ecosystem, takeLogs } from './support/sandbox.js'

let renders: unknown[]
let requests: ReturnType<typeof deferred<string>>[]
beforeEach(() => void ([renders, requests] = [[], []]))

function $page() {
  const [page, setPage] = atomState(1)
  atomAction(setPage, [])
  return page
}

function $request() {
  read($page)
  requests.push(deferred())
  return requests.at(-1)!.promise
}

function* $title(): Generator<unknown, string, string> {
  return `${read($page)}: ${yield read($request)}`
}

const turnTo = (page: number) => storeOf(ecosystem).dispatch($page)(page)

function Awaited({ of }: { of: AnyAtom }) {
  renders.push(of)
  return <p>{useReadAsyncAtom(of)}</p>
}

const showAwaited = (atom: AnyAtom, onError?: (error: unknown) => void) =>
  show(
    <Catch onError={onError}>
      <Loading>
        <Awaited of={atom} />
      </Loading>
    </Catch>,
  )

describe('useReadAsyncAtom', () => {
  test('suspends on the first load, and again when the atom starts another', async () => {
    await showAwaited($title)
    expect(text()).toBe('loading')
    renders = []
    await perform(() => requests[0].resolve('Intro'))
    expect([text(), renders.length]).toEqual(['1: Intro', 1])

    await perform(() => turnTo(2))
    await perform(() => turnTo(3))
    expect(text()).toBe('loading')
    await perform(() => requests[2].resolve('End'))
    expect(text()).toBe('3: End')
  })

  test('gives a plain value, or that of a known promise, in the first render', async () => {
    const promise = Promise.resolve('known')
    deasync(promise)
    await promise
    await showAwaited(() => promise)
    expect([text(), renders.length]).toEqual(['known', 1])
    await showAwaited($page)
    expect([text(), renders.length]).toEqual(['1', 2])
  })

  test('throws a rejection to the boundary', async () => {
    const [onError, error] = [jest.fn(), new Error('offline')]
    await showAwaited($title, onError)
    await perform(() => requests[0].reject(error))
    takeLogs()
    expect([text(), onError.mock.calls]).toEqual(['failed', [[error]]])
  })

  test('keeps the atom mounted while it suspends again, and leaves a replaced promise', async () => {
    const cleanup = jest.fn()
    await showAwaited(() => (atomMountEffect(() => cleanup, []), read($request)))
    await perform(() => requests[0].resolve('first'))
    await perform(() => turnTo(2))
    await perform(() => turnTo(3))
    await perform(() => requests[2].resolve('third'))
    expect([text(), cleanup.mock.calls]).toEqual(['third', []])
  })
})

describe('useReadDeasyncAtom', () => {
  test('renders pending, then once more, and ignores a promise that was replaced', async () => {
    const { renders, rerender } = await showHook(() => useReadDeasyncAtom($request))
    await perform(() => turnTo(2))
    await perform(() => requests[0].resolve('old'))
    await perform(() => requests[1].reject('offline'))
    expect(renders).toEqual([{ status: 'pending' }, { status: 'rejected', error: 'offline' }])
    await rerender()
    expect(renders[2]).toBe(renders[1])
  })

  test('shows a known promise, and any other value, as resolved in the first render', async () => {
    const promise = Promise.resolve('known')
    const atoms = [() => promise, () => turnTo]
    deasync(promise)
    await promise
    const { renders } = await showHook(() => [
      useReadDeasyncAtom(atoms[0]).result,
      useReadDeasyncAtom(atoms[1]).result,
    ])
    expect(renders).toEqual([['known', turnTo]])
  })

  test("throws a plain atom's error to the boundary", async () => {
    const $broken = () => BigInt(0.5)
    const Broken = () => <p>{useReadDeasyncAtom($broken).status}</p>
    await show(
      <Catch>
        <Broken />
      </Catch>,
    )
    takeLogs()
    expect(text()).toBe('failed')
  })
})

describe.each([
  ['useAsyncAtom', useAsyncAtom, 2],
  ['useDeasyncAtom', useDeasyncAtom, { status: 'resolved', result: 2 }],
])('%s', (_, usePair: (atom: AnyAtom) => [unknown, (page: number) => void], expected) => {
  function* $quick() {
    const page = $page()
    yield Promise.resolve()
    return page
  }

  test('costs one render, and no fallback, for a recomputation within microtasks', async () => {
    const [committed, Fallback] = [deferred(), jest.fn(() => null)]
    let turn!: (page: number) => void
    function Quick() {
      const [value, send] = usePair($quick)
      renders.push(value)
      turn = send
      useLayoutEffect(() => void (renders.length > 1 && committed.resolve()))
      return null
    }
    await storeOf(ecosystem).read($quick)
    await show(
      <Suspense fallback={<Fallback />}>
        <Quick />
      </Suspense>,
    )

    // `act` would render at once, where React's own scheduler waits for a later task.
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false })
    try {
      turn(2)
      await committed.promise
      await setImmediate()
    } finally {
      Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
    }
    expect([renders.slice(1), Fallback.mock.calls]).toEqual([[expected], []])
  })
})
