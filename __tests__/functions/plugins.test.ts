import { atom, ion, ZeduxPlugin, type Mod } from 'ionium'
import { override, read } from 'ionium/functions'
import { cell, ecosystem, idle, listen, log, raise, store, takeLog } from './support.js'

/** Ids without their prefix and their unique part. */
const short = (text: string) => text.replace(/@@function-|-\d{7,}/g, '')

function record(...initialMods: Mod[]) {
  const payloads: any[] = []
  ecosystem.registerPlugin(new ZeduxPlugin({ initialMods }))
  ecosystem.modBus.subscribe({
    effects({ action }) {
      const { payload, type } = action as any
      const { dependency, dependent, newStatus, node } = payload
      payloads.push(payload)
      if (type === 'statusChanged') log(short(`${node.id} ${newStatus}`))
      if (!dependency) return
      log(
        short(`${type === 'edgeCreated' ? '+' : '-'}${dependent.id ?? dependent}>${dependency.id}`),
      )
    },
  })
  return payloads
}

test('viewGraph shows function atoms by name, while they are mounted', () => {
  const base = atom('base', 1)
  const $row = (id: number) => read(base) + id
  const top = ecosystem.getInstance(ion('top', () => read($row, 1)))
  store.read($row, 2)
  const listener = listen($row, 1)
  const view = (kind?: string) =>
    JSON.parse(short(JSON.stringify(ecosystem.viewGraph(kind as never))))

  expect(view('top-down')).toEqual({ base: { '$row-[1]': { top: {} } } })
  expect(view()['$row-[1]']).toEqual({
    dependencies: [{ key: 'base', operation: 'get' }],
    dependents: [
      { key: 'top', operation: 'get' },
      { key: 'watch', operation: 'watch' },
    ],
    weight: 2,
  })
  top.destroy()
  listener.clear()
  expect(Object.keys(view())).toEqual(['base'])
})

test('plugins hear nothing of an atom that is not mounted', () => {
  const payloads = record(
    'edgeCreated',
    'edgeRemoved',
    'evaluationFinished',
    'stateChanged',
    'statusChanged',
  )
  const $n = cell(0)
  const $double = () => read($n) * 2
  store.read($double)
  store.dispatch($n)(1)
  store.read($double)
  ecosystem.reset()
  expect(payloads).toEqual([])
})

test('mounting, unmounting and destruction are changes of status', () => {
  record('statusChanged')
  const $a = () => 1
  listen($a).clear()
  listen($a)
  ecosystem.addOverrides([override($a, () => 2)])
  expect(takeLog()).toEqual(['$a Active', '$a Stale', '$a Active', '$a Destroyed'])
})

test('edges come with mounting, follow each computation, and go with unmounting', () => {
  record('edgeCreated', 'edgeRemoved')
  const $cell = cell(true)
  const $left = () => 1
  const $right = () => 2
  const $pick = () => read(read($cell) ? $left : $right)
  const listener = listen($pick)
  expect(takeLog()).toEqual(['+$pick>$cell', '+$pick>$left', '+watch>$pick'])
  store.dispatch($cell)(false)
  expect(takeLog()).toEqual(['+$pick>$right', '-$pick>$left'])
  listener.clear()
  expect(takeLog()).toEqual(['-watch>$pick', '-$pick>$cell', '-$pick>$right'])
})

test('a read after a yield makes an edge too', async () => {
  record('edgeCreated', 'edgeRemoved')
  const $late = () => 1
  function* $slow() {
    yield idle()
    return read($late)
  }
  const listener = listen($slow)
  await store.read($slow)
  listener.clear()
  expect(takeLog()).toEqual(['+watch>$slow', '+$slow>$late', '-watch>$slow', '-$slow>$late'])
})

test('a change is reported like that of a selector cache, and a throw is not one', () => {
  const base = atom('base', 1)
  const $scaled = (by: number) => read(base) * by || raise('zero')
  listen($scaled, 10)
  const payloads = record('evaluationFinished', 'stateChanged')
  ecosystem.getInstance(base).setState(2)
  ecosystem.getInstance(base).setState(0)

  const [change, ...others] = payloads.filter(({ cache }) => cache)
  const { args, atom: body, ecosystem: owner, isDestroyed, result } = change.cache
  expect([args, body, owner === ecosystem, isDestroyed, result]).toEqual([
    [10],
    $scaled,
    true,
    undefined,
    20,
  ])
  expect([change.oldState, change.newState, others.length]).toEqual([10, 20, 0])
  expect(change.reasons).toMatchObject([{ newState: 2, oldState: 1, sourceId: 'base' }])
  expect(payloads.filter(({ node }) => node === change.cache)).toHaveLength(2)
})
