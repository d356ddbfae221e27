import { memo, useDeferredValue, useLayoutEffect, type ReactNode } from 'react'
import type { Adapter, Counter } from './adapters.js'
import { until } from './paints.js'
import { Stage } from './Stage.js'

export type Fault = 'tears' | 'blocks' | 'shows a fallback' | 'drops isPending'
export type Scenario = (trial: Trial) => Promise<void>

/** The readers in one group. */
export const GROUP = 8

/** Longer than React's time slice, so a render that can yield does so after every reader. */
const RENDER_MS = 6

/** A group's commit uses up the slice too, or React 18 runs passive effects in the same task. */
const COMMIT_MS = 1

function block(ms: number) {
  const end = performance.now() + ms
  while (performance.now() < end);
}

interface GroupProps {
  /** Passes each value through `useDeferredValue`. */
  defer?: boolean
  /** A new one re-renders the readers. */
  revision?: number
}

interface ReaderProps extends GroupProps {
  useValue(): number
  factor: number
  onRender(): void
}

/** Prints the count that its value implies, so that a consistent screen has one number on it. */
function SlowReader({ defer, factor, onRender, useValue }: ReaderProps) {
  const value = useValue()
  const deferred = useDeferredValue(defer ? value : 0)
  useLayoutEffect(() => block(COMMIT_MS))

  onRender()
  block(RENDER_MS)
  return <p>{(defer ? deferred : value) / factor}</p>
}

/** One run of a scenario: a counter, slow components that read it, and the faults they showed. */
export class Trial {
  readonly stage = new Stage()
  readonly faults = new Set<Fault>()
  private count = 0
  private readonly renderedSinceWrite = new Set<string>()

  constructor(readonly counter: Counter) {}

  /** A group of slow readers. Half read the count, and half its double. */
  readonly Readers = memo(({ name, ...props }: GroupProps & { name: string }) =>
    Array.from({ length: GROUP }, (_, index) => (
      <SlowReader
        key={index}
        useValue={index % 2 ? this.counter.useDouble : this.counter.useCount}
        factor={index % 2 ? 2 : 1}
        onRender={() => this.renderedSinceWrite.add(name + index)}
        {...props}
      />
    )),
  )

  readonly increment = () => {
    this.count++
    this.renderedSinceWrite.clear()
    this.counter.increment()
  }

  /** How many different readers have rendered since the last write, committed or not. */
  get rendered(): number {
    return this.renderedSinceWrite.size
  }

  async start(app: ReactNode): Promise<void> {
    await this.stage.render(<this.counter.Provider>{app}</this.counter.Provider>)
    this.renderedSinceWrite.clear()
  }

  /** Resolves in a timer's task, once React has rendered a few readers. */
  rendersSomeReaders(): Promise<void> {
    return until(() => this.rendered >= 2)
  }

  /** Waits for the screen to hold nothing but this many readers, all showing the latest write. */
  settles(readers: number): Promise<void> {
    return this.stage.shows(...Array(readers).fill(String(this.count)))
  }
}

const isTorn = (screen: string[]) => new Set(screen.filter(line => /^\d/.test(line))).size > 1

/** Returns the faults, and the screens to explain them with. Throws if the readers never settle. */
export async function runTrial(scenario: Scenario, adapter: Adapter) {
  const trial = new Trial(adapter())
  const { counter, faults, stage } = trial
  try {
    await scenario(trial)
    if (stage.screens.some(isTorn)) faults.add('tears')
    return { faults: [...faults], screens: stage.screens.map(screen => screen.join(' ')) }
  } finally {
    stage.close()
    counter.dispose?.()
  }
}
