import { once } from 'node:events'
import { createServer, get } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Suspense } from 'react'
import {
  atom,
  createEcosystem,
  EcosystemProvider,
  injectAtomValue,
  injectPromise,
  useAtomSelector,
  useAtomValue,
  useReadAtom,
  type AtomGetters,
} from 'ionium/react'
import { collectGarbage } from '../support/collectGarbage.js'
import { Client, until } from './support/client.js'
import { partsOf } from './support/scripts.js'
import { transports } from './support/transports.js'

const REQUESTS = 1000
const AT_ONCE = 100
/** No data arrives until this many requests are open, so they overlap however slow the machine is. */
const CROWD = 50

/** Every fifth client leaves, in turn before the shell and after it, while its atom is pending. */
const leavesAt = (user: number) => ({ 0: 'profile', 5: 'inbox' })[user % 10]

test.each(Object.entries(transports))(
  '1,000 interleaved requests over %s share no state, and leave no ecosystem behind',
  async (_, transport) => {
    const ecosystems: WeakRef<object>[] = []
    const hangUps = new Map<number, () => void>()
    const load = { aborted: 0, open: 0, peak: 0 }
    let onCrowd = () => {}
    const crowd = new Promise<void>(resolve => (onCrowd = resolve))

    const userAtom = atom('user', -1)
    const dataAtom = atom('data', (kind: string) => {
      const user = injectAtomValue(userAtom)
      return injectPromise(
        ({ signal }) =>
          new Promise<string>(resolve => {
            if (leavesAt(user) !== kind) {
              const data = `${kind} of user#${user}`
              return void crowd.then(() => setTimeout(resolve, (user * 7) % 23, data))
            }
            signal.addEventListener('abort', () => load.aborted++)
            setTimeout(hangUps.get(user)!, 5)
          }),
        [user],
      )
    })
    const badge = ({ get }: AtomGetters) => `user#${get(userAtom)}`
    const $motto = () => 'Welcome'

    const Data = ({ kind }: { kind: string }) => <p>{useAtomValue(dataAtom, [kind]).data}</p>
    const App = () => (
      <main title={useReadAtom($motto)} id={useAtomSelector(badge)}>
        <Data kind="profile" />
        <Suspense>
          <Data kind="inbox" />
        </Suspense>
      </main>
    )

    const server = createServer((request, response) => {
      // One id for all, which would be a way to meet if a server's ecosystems were registered.
      const ecosystem = createEcosystem({ id: 'app', ssr: true })
      ecosystem.getInstance(userAtom).setState(Number(request.url!.slice(1)))
      ecosystems.push(new WeakRef(ecosystem))
      load.peak = Math.max(load.peak, ++load.open)
      if (load.open === CROWD) onCrowd()
      response.on('close', () => load.open--)

      const app = (
        <EcosystemProvider ecosystem={ecosystem}>
          <App />
        </EcosystemProvider>
      )
      transport(app, ecosystem, response, {})
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const { port } = server.address() as AddressInfo

    const visit = (user: number) =>
      new Promise<string>(resolve => {
        let html = ''
        const request = get(
          { agent: false, host: '127.0.0.1', path: `/${user}`, port },
          response => {
            response.on('data', chunk => (html += chunk)).on('error', () => {})
          },
        )
        request.on('error', () => {}).on('close', () => resolve(html))
        hangUps.set(user, () => request.destroy())
      })

    const pages: string[] = []
    let nextUser = 0
    async function visitInTurn() {
      for (let user; (user = nextUser++) < REQUESTS;) pages[user] = await visit(user)
    }

    try {
      await Promise.all(Array.from({ length: AT_ONCE }, visitInTurn))
      await until(() => load.open === 0 && load.aborted >= REQUESTS / 5)

      for (const [user, html] of pages.entries()) {
        const strangers = html.match(/user#\d+/g)?.filter(name => name !== `user#${user}`)
        expect(strangers ?? []).toEqual([])
        if (leavesAt(user)) continue
        const state = Object.assign({}, ...partsOf(html))
        expect([state.user, state['data-["inbox"]'].data]).toEqual([user, `inbox of user#${user}`])
        expect(html).toContain(`<p>inbox of user#${user}</p>`)
      }
      expect([ecosystems.length, load.aborted]).toEqual([REQUESTS, REQUESTS / 5])
      expect(load.peak).toBeGreaterThanOrEqual(CROWD)

      // React keeps the context values of its latest render, until it renders something else.
      const client = new Client()
      transport(<hr />, createEcosystem({ ssr: true }), client, {})
      await until(() => client.closed)

      // The server is still up, and the atoms and components are still in use.
      hangUps.clear()
      const survivors = () => ecosystems.filter(reference => reference.deref()).length
      for (let round = 0; round < 10 && survivors() > 0; round++) await collectGarbage()
      expect(survivors()).toBe(0)
    } finally {
      server.close()
    }
  },
  180_000,
)
