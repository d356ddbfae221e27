import { Suspense } from 'react'
import { atom, injectPromise, useAtomValue } from 'ionium/react'
import { deferred } from '../../react/support/requests.js'

/** A page with a shell and one boundary for each aisle, and the requests that it has made. */
export function createShop() {
  const requests: ({ aisle: string; signal: AbortSignal } & ReturnType<typeof deferred<any>>)[] = []
  const currencyAtom = atom('currency', 'EUR')
  const aisleAtom = atom('aisle', (aisle: string) =>
    injectPromise(
      ({ signal }) => requests[requests.push({ aisle, signal, ...deferred<any>() }) - 1].promise,
      [],
      { hydrate: true, runOnHydrate: false },
    ),
  )

  const Currency = () => <h1>{useAtomValue(currencyAtom)}</h1>
  const Aisle = ({ name }: { name: string }) => (
    <p>{`${useAtomValue(aisleAtom, [name]).data} in ${useAtomValue(currencyAtom)}`}</p>
  )
  const Shop = ({ aisles = ['fruit'] }: { aisles?: string[] }) => (
    <main>
      <Currency />
      {aisles.map(name => (
        <Suspense key={name} fallback={<i>loading</i>}>
          <Aisle name={name} />
        </Suspense>
      ))}
    </main>
  )

  return { Aisle, aisleAtom, currencyAtom, requests, Shop }
}
