/** @jest-environment jsdom */
import fc from 'fast-check'
import { atom, createEcosystem, type Ecosystem, settle } from 'ionium'
import { clearPersisted, injectPersistedStore, type PersistStorage } from 'ionium/persist'

// Each write appends a new number to a list, so a state says which writes it was built on.

const anyTab = fc.nat(1)
const anyStep = fc.oneof(
  { arbitrary: fc.record({ type: fc.constant('write'), tab: anyTab }), weight: 4 },
  { arbitrary: fc.record({ type: fc.constantFrom('tick', 'rest'), tab: anyTab }), weight: 3 },
  fc.record({ type: fc.constantFrom('reload', 'destroy'), tab: anyTab }),
  fc.record({ type: fc.constantFrom('clear', 'logout'), tab: anyTab }),
  fc.record({ type: fc.constantFrom('setItem', 'getItem', 'removeItem', 'damage'), tab: anyTab }),
)
type Step = typeof anyStep extends fc.Arbitrary<infer Each> ? Each : never

class Browser {
  readonly texts = new Map<string, string>()
  /** The methods whose next call fails. */
  readonly faults = new Set<string>()
  readonly tabs: Tab[]

  constructor(readonly isAsync: boolean) {
    this.tabs = [new Tab(this), new Tab(this)]
  }

  async rest() {
    do {
      for (const tab of this.tabs) await settle(tab.ecosystem)
    } while (this.tabs.filter(tab => tab.hear()).length > 0)
  }
}

class Tab {
  ecosystem!: Ecosystem
  errors = 0
  private readonly events: (string | null)[] = []
  private readonly storage: PersistStorage
  private readonly list = atom('list', () =>
    injectPersistedStore<number[]>([], { onError: () => this.errors++, storage: this.storage }),
  )

  constructor(private readonly browser: Browser) {
    const call = <T>(method: string, perform: () => T) => {
      const attempt = () => {
        if (browser.faults.delete(method)) throw new Error(`${method} has failed.`)
        return perform()
      }
      return browser.isAsync ? Promise.resolve().then(attempt) : attempt()
    }
    const change = (key: string, text: string | null) => {
      if (text === (browser.texts.get(key) ?? null)) return
      if (text === null) browser.texts.delete(key)
      else browser.texts.set(key, text)
      for (const tab of browser.tabs) if (tab !== this && key === 'list') tab.events.push(text)
    }
    this.storage = {
      getItem: key => call('getItem', () => browser.texts.get(key)),
      removeItem: key => call('removeItem', () => change(key, null)),
      setItem: (key, text) => call('setItem', () => change(key, text)),
    }
    this.load()
  }

  get instance() {
    return this.ecosystem.getInstance(this.list)
  }

  load() {
    this.ecosystem = createEcosystem()
    this.ecosystem.get(this.list)
  }

  /** Delivers the other tab's changes. Returns whether there were any. */
  hear() {
    const events = this.events.splice(0)
    for (const newValue of events) {
      const event = new Event('storage')
      window.dispatchEvent(
        Object.assign(event, { key: 'list', newValue, storageArea: this.storage }),
      )
    }
    return events.length > 0
  }
}

async function play(isAsync: boolean, steps: Step[]) {
  const browser = new Browser(isAsync)
  const { faults, tabs, texts } = browser
  let count = 0
  /** Writes up to this one have been erased. */
  let erased = 0
  /** The latest state, with its tab's errors at the time, until something else has replaced it. */
  let latest: { errors: number; state: number[]; tab: Tab } | undefined
  const erasures: Promise<unknown>[] = []
  let active = tabs[0]

  async function check() {
    await browser.rest()
    await Promise.all(erasures.splice(0))
    const held = new Set(faults)
    faults.clear()
    const visitor = new Tab(browser)
    await settle(visitor.ecosystem)
    const stored = visitor.instance.getState()
    visitor.ecosystem.destroy()
    for (const fault of held) faults.add(fault)

    if (latest && latest.errors === latest.tab.errors) expect(stored).toEqual(latest.state)
    const numbers = [...texts.values()].flatMap(text => text.match(/10\d\d/g) ?? []).map(Number)
    expect([...stored, ...numbers].filter(number => number <= erased)).toEqual([])
  }

  for (const { tab: index, type } of steps) {
    const tab = tabs[index]
    const isUser = ['write', 'clear', 'logout', 'reload', 'destroy'].includes(type)
    // A user is in one tab at a time, and takes longer to switch than the tabs take to agree.
    if (isUser && tab !== active) await check()
    if (isUser) active = tab

    if (type === 'write') {
      const { errors } = tab
      latest = { errors, state: tab.instance.setState(list => [...list, 1000 + ++count]), tab }
    } else if (type === 'clear' || type === 'logout') {
      const last = 1000 + count
      // With no record to remove, no event reaches a tab whose own state has never been stored.
      const isHeard = texts.has('list') || tabs[1 - index].instance.getState().length === 0
      latest = isHeard ? { errors: tab.errors, state: [], tab } : undefined
      const done = type === 'clear' ? tab.instance.store.clear() : clearPersisted(tab.ecosystem)
      erasures.push(done.then(isDone => isDone && isHeard && (erased = last)))
      if (type === 'logout') tab.ecosystem.reset()
    } else if (type === 'reload') {
      tab.ecosystem.destroy()
      await check()
      tab.load()
    } else if (type === 'destroy') {
      tab.instance.destroy()
    } else if (type === 'damage') {
      await check()
      if (texts.has('list')) texts.set('list', texts.get('list')!.slice(0, -1))
      latest = undefined
    } else if (type === 'tick') {
      await Promise.resolve()
    } else if (type === 'rest') {
      await check()
    } else {
      faults.add(type)
    }
  }
  try {
    await check()
  } finally {
    for (const tab of tabs) tab.ecosystem.destroy()
  }
}

test('no acknowledged state is lost, and none that was erased returns', async () => {
  await fc.assert(
    fc.asyncProperty(fc.boolean(), fc.array(anyStep, { maxLength: 25, size: 'max' }), play),
    {
      numRuns: Number(process.env.RUNS ?? 1000),
      seed: 14,
    },
  )
}, 600_000)
