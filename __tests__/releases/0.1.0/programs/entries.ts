import { createEcosystem } from 'ionium'
import { hotReload, reduxDevtools, type ReduxDevtoolsOptions } from 'ionium/devtools'
import * as functions from 'ionium/functions'
import * as machines from 'ionium/machines'
import * as ssr from 'ionium/ssr'
import * as standalone from 'ionium/standalone'

const ecosystem = createEcosystem()

interface Options extends ReduxDevtoolsOptions {
  isEnabled: boolean
}
const options: Options = { exclude: ['secret'], isEnabled: true, maxAge: 10 }
for (const plugin of [hotReload(), reduxDevtools(options)]) ecosystem.registerPlugin(plugin)

const url: ssr.CustomType<URL, string> = { decode: text => new URL(text), encode: String, is: value => value instanceof URL }
ecosystem.hydrate(ssr.deserialize(ssr.serialize(ecosystem.dehydrate(), { types: { url } })))
ssr.createStateScripts(ssr.receiveState(ecosystem), { nonce: 'a' })()?.dangerouslySetInnerHTML.__html.length
ssr.streamWithState(new ReadableStream(), ecosystem, { onError() {} }).then(body => new Response(body))

const $count: functions.Atom<number, [], [by: number]> = () => {
  const [count, add] = functions.atomReducer((sum: number, by: number) => sum + by, 0)
  functions.atomAction(add, [])
  return count + functions.atomState<number>(0)[0] + functions.atomRef(1).current
}
function* $user(id: number) {
  return yield* functions.wait(Promise.resolve({ id }))
}
const readAtom = <A extends functions.AnyAtom>(atom: A, ...args: functions.AtomFamilyArgsOf<A>): functions.AtomResultOf<A> =>
  functions.storeOf(ecosystem).read(atom, ...args)
class Refused extends functions.AtomError {}
functions.dispatch($count)(readAtom($count))
functions.read($user, 1).then(({ id }) => id.toFixed())
functions.read(functions.deasync($user), 1).result?.id.toFixed()
functions.watch($user, 1, () => {}).clear()
ecosystem.addOverrides([functions.override($count, () => 1)])

const door = machines.injectMachineStore(
  state => [state('open').on('close', 'closed', ({ uses }) => uses < 9), state('closed').on('open', 'open')],
  { uses: 0 },
  { onTransition: store => store.setContextDeep(({ uses }) => ({ uses: uses + 1 })) },
)
const value: 'closed' | 'open' = door.send('close').value
const event: machines.MachineStoreEventNamesType<typeof door> = 'open'
class Switch extends machines.MachineStore<'off' | 'on', 'flip'> {
  constructor() {
    super('off', { off: { flip: { name: 'on' } }, on: { flip: { name: 'off' } } })
  }
}
const actorOf = <T extends machines.Spawnable>(source: T): machines.ActorRefFrom<T> => machines.spawn(source)
actorOf(new Switch()).send('flip')
machines.injectActor<string, number>(() => (sendBack, receive) => receive(text => sendBack(text.length)))
const loaded = machines.spawn(Promise.resolve(1)).get()
if (loaded.status === 'done') loaded.data.toFixed()
const idle = machines.state.namespace('app')('idle').onEnter((dispatch, action) => dispatch(action))
const flow: machines.ZeduxMachine<'app/idle' | 'busy'> = machines.transition(idle).to('busy')

const cart = standalone.createStore({
  context: { items: [] as string[] },
  emits: { added: (_: { item: string }) => {} },
  on: {
    add({ items }, { item }: { item: string }, enqueue) {
      enqueue.emit.added({ item })
      return { items: [...items, item] }
    },
    clear: () => ({ items: [] }),
  },
  selectors: { size: ({ items }) => items.length },
})
const added: standalone.EventFromStore<typeof cart> = { item: 'a', type: 'add' }
cart.send(added)
cart.trigger.clear()
cart.on('added', ({ item }) => item.length + cart.selectors.size.get())
const contextOf = <Context>(store: standalone.EventStore<Context, any, any, any>): Context => store.get().context
const box = <T>(initial: T): standalone.Atom<T> => standalone.createAtom(initial)
box(1).set(previous => previous + standalone.atom<number>(() => 1).get())
standalone.createAtomConfig((id: number) => `${id}`).createAtom(1).get().length
standalone.createStoreLogic({ context: (size: number) => ({ size }) }).createStore(1).get().context.size.toFixed()
standalone.createReducerAtom<number, 'up'>(0, count => count + 1).send('up')
