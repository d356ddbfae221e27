import { expectEqual, sumBelow } from '../harness/check.mjs'
import { time } from '../harness/time.mjs'

const IONS = 60
const REQUESTS = 10

/** Each request makes an `ssr` ecosystem, overrides the session, reads a page's ions and ends. */
export default async function request(createKeyedApi) {
  const { atom, countAlive, createEcosystem, destroy, ion } = createKeyedApi()
  const session = atom('session', { userId: -1 })
  const settings = atom('settings', { step: 2 })
  const widgets = Array.from({ length: IONS }, (_, i) =>
    ion(`widget${i}`, ({ get }) => get(session).userId + get(settings).step * i),
  )
  const served = new Array(REQUESTS)
  let firstId = 0

  function serve(userId) {
    const overrides = [session.override({ userId })]
    const ecosystem = createEcosystem({ id: `request${userId}`, overrides, ssr: true })
    const page = widgets.reduce((sum, widget) => sum + ecosystem.get(widget), 0)
    destroy(ecosystem)
    return { ecosystem, page }
  }

  return [
    await time({
      title: `Server request, ${IONS} ions`,
      operations: REQUESTS,
      round() {
        for (let i = 0; i < REQUESTS; i++) served[i] = serve(firstId + i)
      },
      check() {
        served.forEach(({ ecosystem, page }, i) => {
          expectEqual('the sum of the widgets', page, IONS * (firstId + i) + 2 * sumBelow(IONS))
          expectEqual('the number of atoms left', countAlive(ecosystem), 0)
        })
        firstId += REQUESTS
      },
    }),
  ]
}
