import { atom, createEcosystem, type Ecosystem, wipe } from 'ionium'
import { injectPersistedStore, type PersistConfig, type PersistStorage } from 'ionium/persist'

let errors: Error[] = []

/** Returns what `onError` has got so far. Anything that a test does not take fails it. */
export const takeErrors = () => errors.splice(0)
export const takeMessages = () => takeErrors().map(({ message }) => message)

/** The text of a record whose state is a string or a number. */
export const recordOf = (state: string | number, version = 1) =>
  JSON.stringify({ ioniumRecord: 1, version, state: [state] })

/** Lets every microtask run. */
export const endOfTick = () => new Promise(resolve => setImmediate(resolve))

/** Defines the atom "prefs". */
export const persisted = <State>(initialState: State, config?: PersistConfig<State>) =>
  atom('prefs', () =>
    injectPersistedStore(initialState, { onError: error => errors.push(error), ...config }),
  )

/** Creates the atom "prefs" in a new ecosystem, as a page load would. */
export function open<State>(
  initialState: State,
  config?: PersistConfig<State>,
  ecosystem: Ecosystem = createEcosystem(),
) {
  return ecosystem.getInstance(persisted(initialState, config))
}

/** A synchronous storage that lists its writes, and refuses those that `isRefused` picks. */
export class FakeStorage implements PersistStorage {
  readonly writes: string[] = []
  isRefused = (_key: string) => false

  constructor(readonly texts: Record<string, string> = {}) {}

  getItem(key: string) {
    return this.texts[key] ?? null
  }

  setItem(key: string, text: string) {
    if (this.isRefused(key)) throw new Error('The quota has been exceeded.')
    this.writes.push(text)
    this.texts[key] = text
  }

  removeItem(key: string) {
    delete this.texts[key]
  }
}

/** An asynchronous storage whose calls take effect only when the test lets them. */
export class SlowStorage implements PersistStorage {
  readonly disk: FakeStorage
  readonly waiting: { finish: () => void; method: string }[] = []

  constructor(texts?: Record<string, string>) {
    this.disk = new FakeStorage(texts)
  }

  getItem = (key: string) => this.later('getItem', () => this.disk.getItem(key))
  setItem = (key: string, text: string) => this.later('setItem', () => this.disk.setItem(key, text))
  removeItem = (key: string) => this.later('removeItem', () => this.disk.removeItem(key))

  /** Finishes the newest call, which is the worst order there is. */
  async step() {
    await endOfTick()
    this.waiting.pop()?.finish()
    await endOfTick()
  }

  async drain() {
    do await this.step()
    while (this.waiting.length > 0)
  }

  private later<T>(method: string, perform: () => T) {
    return new Promise<void>(finish => this.waiting.push({ finish, method })).then(perform)
  }
}

afterEach(async () => {
  const untaken = takeMessages()
  wipe()
  await endOfTick()
  errors = []
  globalThis.window?.localStorage.clear()
  expect(untaken).toEqual([])
})
