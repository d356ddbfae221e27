import { startTransition, Suspense, useDeferredValue, useState, useTransition } from 'react'
import { Gate } from './Gate.js'
import { until } from './paints.js'
import { reactIsIdle } from './reactIsIdle.js'
import { GROUP, type Scenario, type Trial } from './Trial.js'

/** Writes twice, each time with some of the new readers rendered and the others still to come. */
async function writeDuringMount(trial: Trial, readers: number) {
  await trial.rendersSomeReaders()
  // Had the mount finished first, nothing could tear, and a pass would mean nothing.
  if (trial.stage.screen.length === readers) trial.faults.add('blocks')
  trial.increment()
  await trial.rendersSomeReaders()
  trial.increment()
  await trial.settles(readers)
}

const mountInTransition =
  ({ besideReaders = false, defer = false }): Scenario =>
  async trial => {
    function App() {
      const [isMounted, setMounted] = useState(false)
      return (
        <>
          <button name="mount" onClick={() => startTransition(() => setMounted(true))} />
          {besideReaders && <trial.Readers name="old" />}
          {isMounted && <trial.Readers name="new" defer={defer} />}
        </>
      )
    }

    await trial.start(<App />)
    trial.stage.click('mount')
    await writeDuringMount(trial, besideReaders ? 2 * GROUP : GROUP)
  }

const mountBehindDeferredValue =
  ({ besideReaders = false }): Scenario =>
  async trial => {
    function App() {
      const [isWanted, setWanted] = useState(false)
      const isMounted = useDeferredValue(isWanted)
      return (
        <>
          <button name="mount" onClick={() => setWanted(true)} />
          {besideReaders && <trial.Readers name="old" />}
          {isMounted && <trial.Readers name="new" />}
        </>
      )
    }

    await trial.start(<App />)
    trial.stage.click('mount')
    await writeDuringMount(trial, besideReaders ? 2 * GROUP : GROUP)
  }

const interruptTransition =
  (urgent: 'render' | 'mount', phase: 'rendering' | 'suspended'): Scenario =>
  async trial => {
    const gate = new Gate()

    function NextPage() {
      if (phase === 'suspended') gate.pass()
      return null
    }

    function App() {
      const [hasNavigated, setNavigated] = useState(false)
      const [revision, setRevision] = useState(0)
      const navigate = () => {
        trial.increment()
        setNavigated(true)
      }
      return (
        <>
          <button name="navigate" onClick={() => startTransition(navigate)} />
          <button name="interrupt" onClick={() => setRevision(1)} />
          <trial.Readers name="idle" />
          {(urgent === 'render' || revision > 0) && (
            <trial.Readers name="urgent" revision={revision} />
          )}
          <Suspense>{hasNavigated && <NextPage />}</Suspense>
        </>
      )
    }

    await trial.start(<App />)
    trial.stage.click('navigate')
    if (phase === 'suspended') await until(() => gate.wasReached).then(reactIsIdle)
    else await trial.rendersSomeReaders()
    trial.stage.click('interrupt')
    await reactIsIdle()
    gate.open()
    await trial.settles(2 * GROUP)
  }

function TransitionButton({ action }: { action: () => void }) {
  const [isPending, startTransition] = useTransition()
  return (
    <button name="write" onClick={() => startTransition(action)}>
      {isPending && <p>pending</p>}
    </button>
  )
}

/** Once a transition has started, the old value must never be on screen without `isPending`. */
function checkPending({ faults, stage }: Trial) {
  const [, ...sinceWrite] = stage.screens
  const old = sinceWrite.filter(screen => screen.includes('0'))
  if (!old.length || old.some(screen => !screen.includes('pending'))) faults.add('drops isPending')
}

const yieldToBrowser: Scenario = async trial => {
  await trial.start(
    <>
      <TransitionButton action={trial.increment} />
      <trial.Readers name="slow" />
    </>,
  )
  trial.stage.click('write')
  await trial.rendersSomeReaders()
  if (trial.rendered === GROUP) trial.faults.add('blocks')
  await trial.settles(GROUP)
  checkPending(trial)
}

const keepOldScreen: Scenario = async trial => {
  const gate = new Gate()
  const { useCount } = trial.counter

  function Page() {
    const count = useCount()
    if (count > 0) gate.pass()
    return <p>{count}</p>
  }

  await trial.start(
    <>
      <TransitionButton action={trial.increment} />
      <trial.Readers name="outside" />
      <Suspense fallback={<p>fallback</p>}>
        <Page />
      </Suspense>
    </>,
  )
  trial.stage.click('write')
  await until(() => gate.wasReached)
  await reactIsIdle()
  gate.open()
  await trial.settles(GROUP + 1)
  if (trial.stage.screens.flat().includes('fallback')) trial.faults.add('shows a fallback')
  checkPending(trial)
}

export const scenarios: Record<string, Scenario> = {
  'readers mount in a transition while a timer writes': mountInTransition({}),
  'readers mount in a transition, beside mounted ones, while a timer writes': mountInTransition({
    besideReaders: true,
  }),
  'readers mount behind useDeferredValue while a timer writes': mountBehindDeferredValue({}),
  'readers mount behind useDeferredValue, beside mounted ones, while a timer writes':
    mountBehindDeferredValue({ besideReaders: true }),
  'readers that defer their values mount while a timer writes': mountInTransition({ defer: true }),
  'an urgent render interrupts a transition that is rendering': interruptTransition(
    'render',
    'rendering',
  ),
  'an urgent render interrupts a transition that is suspended': interruptTransition(
    'render',
    'suspended',
  ),
  'an urgent mount interrupts a transition that is rendering': interruptTransition(
    'mount',
    'rendering',
  ),
  'an urgent mount interrupts a transition that is suspended': interruptTransition(
    'mount',
    'suspended',
  ),
  'a write in a transition yields to the browser': yieldToBrowser,
  'a write in a transition keeps the old screen while it suspends': keepOldScreen,
}
