import { asyncIon, type AtomConfig, createEcosystem, type Ecosystem } from 'ionium'

/** A new ecosystem for each test. */
export let ecosystem: Ecosystem

beforeEach(() => {
  ecosystem = createEcosystem()
  jest.spyOn(console, 'error')
})
afterEach(() => {
  ecosystem.destroy()
  expect(console.error).not.toHaveBeenCalled()
})

/** Lets every microtask run. */
export const endOfTick = () => new Promise(resolve => setImmediate(resolve))

/** A promise that the test settles. Its functions return once that has had its effects. */
export function gate<T = string>() {
  let settle!: { reject(error: unknown): void; resolve(value: T): void }
  const promise = new Promise<T>((resolve, reject) => (settle = { reject, resolve }))
  return {
    promise,
    reject: (error: unknown) => (settle.reject(error), endOfTick()),
    resolve: (value: T) => (settle.resolve(value), endOfTick()),
  }
}

/** Requests for the test to answer, and the function that makes one. */
export function server() {
  const requests: (ReturnType<typeof gate<string>> & { signal?: AbortSignal })[] = []
  const request = (signal?: AbortSignal) =>
    requests[requests.push({ ...gate(), signal }) - 1].promise
  return [request, requests] as const
}

/** An async ion, and the requests that it has made. */
export function remote(key: string, config?: AtomConfig) {
  const [request, requests] = server()
  return [asyncIon(key, ({ signal }) => request(signal), config), requests] as const
}

export function summary({ data, error, isRefreshing, refreshError, status }: any): string {
  const parts = [isRefreshing ? 'refreshing' : status, data, (error ?? refreshError)?.message]
  return parts.filter(part => part !== undefined).join(' ')
}

/** Lists each state that an instance has from now on. */
export function follow(instance: any): string[] {
  const states = [summary(instance.getState())]
  instance.addDependent({ callback: () => states.push(summary(instance.getState())) })
  return states
}
