/** @jest-environment jsdom */
import { endOfTask, now, runTask, work } from './host.js'
import { startTransition, Suspense, useLayoutEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { atomMemo, atomRef, storeOf } from 'ionium/functions'
import {
  asyncIon,
  atom,
  type AtomGetters,
  createEcosystem,
  type Ecosystem,
  EcosystemProvider,
  injectEffect,
  injectRef,
  ion,
  useAtomData,
  useAtomValue,
  useReadAtom,
} from 'ionium/react'

const ROWS = 20

let getters: AtomGetters
const clock = atom('clock', 0)
const injected = ion('injected', ({ get }, _key: unknown) => (injectRef(), get(clock)))
const ready = asyncIon('ready', ({ need }, _row: number) => need(clock))

/** Mounts slow rows in a transition, while a timer writes. Returns what each commit of rows showed. */
async function mountDuringWrites(
  useRow: (row: number) => number,
  prepare?: (ecosystem: Ecosystem) => void,
) {
  const ecosystem = createEcosystem()
  getters = ecosystem.select(given => given)
  prepare?.(ecosystem)
  const container = document.createElement('div')
  const commits: Set<string>[] = []
  let open: () => void

  const Clock = () => <p>{useAtomValue(clock)}</p>
  function Row({ row }: { row: number }) {
    const value = useRow(row)
    work()
    return <p>{value}</p>
  }
  function List() {
    const [isOpen, setIsOpen] = useState(false)
    useLayoutEffect(() => {
      open = () => startTransition(() => setIsOpen(true))
      if (isOpen) commits.push(new Set([...container.children].map(each => each.textContent)))
    }, [isOpen])
    const rows = Array.from({ length: ROWS }, (_, row) => <Row key={row} row={row} />)
    return isOpen && <Suspense fallback={<p>fallback</p>}>{rows}</Suspense>
  }

  const root = createRoot(container)
  flushSync(() =>
    root.render(
      <EcosystemProvider ecosystem={ecosystem}>
        <Clock />
        <List />
      </EcosystemProvider>,
    ),
  )

  const start = now()
  open!()
  for (let due = start + 30; commits.length === 0 && now() < start + 4000;) {
    await endOfTask()
    if (now() >= due) {
      ecosystem.getInstance(clock).setState(time => time + 1)
      due = now() + 30
    }
    if (!runTask()) work()
  }
  await endOfTask()
  const paint = new Set([...container.children].map(each => each.textContent))
  root.unmount()
  ecosystem.destroy()
  return { commits: commits.map(({ size }) => size), paint: paint.size }
}

function $hooked(_row: number) {
  atomRef(0)
  return getters.get(clock)
}

test.each([
  ['ions with injectors', (row: number) => useAtomValue(injected, [row])],
  ['async ions', (row: number) => useAtomData(ready, [row])],
  ['function atoms with hooks', (row: number) => useReadAtom($hooked, row)],
])('a transition that creates %s commits during endless writes, in step', async (_, useRow) => {
  expect(await mountDuringWrites(useRow)).toEqual({ commits: [1], paint: 1 })
})

test('the run for the earlier value starts no effect', async () => {
  const started: number[] = []
  const effectful = ion('effectful', ({ get }, row: number) => {
    injectEffect(() => void started.push(row), [], { synchronous: true })
    return get(clock)
  })

  expect(await mountDuringWrites(row => useAtomValue(effectful, [row]))).toEqual({
    commits: [1],
    paint: 1,
  })
  expect(started).toEqual(Array.from({ length: ROWS }, (_, row) => row))
})

test('a function atom that mounts again is in step, if its hooks remember nothing', async () => {
  function $memoised() {
    const time = getters.get(clock)
    return atomMemo(() => time, [time])
  }
  const mountOnce = (ecosystem: Ecosystem) =>
    storeOf(ecosystem)
      .watch($memoised, () => {})
      .clear()

  expect(await mountDuringWrites(() => useReadAtom($memoised), mountOnce)).toEqual({
    commits: [1],
    paint: 1,
  })
})

test('an atom with a history is never given a first run again', async () => {
  function $computations() {
    getters.get(clock)
    return ++atomRef(0).current
  }
  const seen: number[] = []

  await mountDuringWrites(
    () => seen.push(useReadAtom($computations)),
    ecosystem => {
      const watcher = storeOf(ecosystem).watch($computations, () => {})
      ecosystem.getInstance(clock).setState(1)
      watcher.clear()
    },
  )
  expect(Math.min(...seen)).toBe(2)
})
