import { api, atom, type AtomConfig } from 'ionium/react'

export function deferred<T = void>() {
  let resolve!: (value: T) => void
  let reject!: (reason: unknown) => void
  const promise = new Promise<T>((onValue, onError) => {
    resolve = onValue
    reject = onError
  })
  return { promise, resolve, reject }
}

/** A promise atom, and the requests that it has made so far, for the test to answer. */
export function remoteAtom(key: string, config?: AtomConfig) {
  const requests: ReturnType<typeof deferred<string>>[] = []
  const template = atom(
    key,
    () => {
      const request = deferred<string>()
      requests.push(request)
      return api(request.promise)
    },
    config,
  )
  return [template, requests] as const
}
