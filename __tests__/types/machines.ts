import { expectTypeOf } from 'expect-type'
import { api, atom, createEcosystem, createStore, type Store } from 'ionium'
import {
  injectActor,
  injectMachineStore,
  MachineStore,
  spawn,
  state,
  toObserver,
  transition,
  type ActorRef,
  type ActorRefFrom,
  type InjectMachineStoreParams,
  type InvokeCallback,
  type MachineState,
  type MachineStateShape,
  type MachineStoreContextType,
  type MachineStoreEventNamesType,
  type MachineStoreStateNamesType,
  type MachineStoreStateType,
  type MapStatesToEvents,
  type MapStatesToStateNames,
  type Observer,
  type SpawnedActor,
  type ZeduxMachine,
} from 'ionium/machines'
import { useActor } from 'ionium/react'
import { atom as standaloneAtom } from 'ionium/standalone'
import { from, interval, type Observable } from 'rxjs'
import { createActor, createMachine } from 'xstate'

type Names = 'idle' | 'busy' | 'done'
type Events = 'start' | 'finish'
type Context = { tries: number }

// Machine stores infer their names, events and context.
const job = injectMachineStore(
  state => [
    state('idle')
      .on('start', 'busy', context => expectTypeOf(context).toEqualTypeOf<Context>())
      .onEnter((store, { newState }) => {
        expectTypeOf(store).toEqualTypeOf<MachineStore<'idle' | 'busy', 'start', Context>>()
        expectTypeOf(newState.context).toEqualTypeOf<Context>()
      }),
    state('busy')
      // @ts-expect-error: the event is chained only after the listener
      .onLeave(store => store.send('finish'))
      .on('finish', 'done'),
  ],
  { tries: 0 },
  {
    guard: (_state, next) => expectTypeOf(next).toEqualTypeOf<Names>(),
    onTransition: store =>
      expectTypeOf(store).toEqualTypeOf<MachineStore<Names, Events, Context>>(),
  },
)
expectTypeOf<MachineStoreStateNamesType<typeof job>>().toEqualTypeOf<Names>()
expectTypeOf<MachineStoreEventNamesType<typeof job>>().toEqualTypeOf<Events>()
expectTypeOf<MachineStoreContextType<typeof job>>().toEqualTypeOf<Context>()
expectTypeOf<MachineStoreStateType<typeof job>>().toEqualTypeOf<MachineStateShape<Names, Context>>()
// @ts-expect-error: a misspelt event
job.send('strat')
// @ts-expect-error: a misspelt state
job.is('bussy')
// @ts-expect-error: the field is a number
job.setContextDeep({ tries: undefined })

expectTypeOf(injectMachineStore(state => [state('lone')])).toEqualTypeOf<
  MachineStore<'lone', never, undefined>
>()

// A builder gathers tuples.
declare const idle: MachineState<Context, 'idle'>
const chained = idle.on('start', 'busy').on('finish', 'done')
expectTypeOf(chained).toEqualTypeOf<
  MachineState<Context, 'idle', ['start', 'finish'], ['idle', 'busy', 'done']>
>()
expectTypeOf<MapStatesToEvents<[typeof chained], Context>>().toEqualTypeOf<Events>()
expectTypeOf<MapStatesToStateNames<[typeof chained], Context>>().toEqualTypeOf<Names>()

// A generic wrapper keeps the inference, and an atom keeps the store's type.
function injectWrapped<States extends MachineState[], C extends object | undefined = undefined>(
  ...params: InjectMachineStoreParams<States, C>
) {
  return injectMachineStore(...params)
}
expectTypeOf(injectWrapped(state => [state('a').on('go', 'b')], { tries: 1 })).toEqualTypeOf<
  MachineStore<'a' | 'b', 'go', Context>
>()

const ecosystem = createEcosystem()
expectTypeOf(ecosystem.getInstance(atom('bare', () => job)).store).toEqualTypeOf(job)
expectTypeOf(ecosystem.getInstance(atom('api', () => api(job))).store).toEqualTypeOf(job)

const byTable = new MachineStore('off', { off: { flip: { name: 'on' } }, on: {} })
expectTypeOf(byTable.getValue()).toEqualTypeOf<'off' | 'on'>()
byTable.send('flip')

// Reducer machines know their names.
const paid = state.namespace('bill')('card', 'paid')
expectTypeOf(paid.type).toEqualTypeOf<'bill/card/paid'>()
const refunded = state('refunded').payload((cents: number, note: string) => ({ cents, note }))
expectTypeOf(refunded).parameters.toEqualTypeOf<[number, string]>()

type Bill = 'due' | 'bill/card/paid' | 'refunded' | 'lost' | 'found'
const bill = transition('due').to(paid).to(refunded, 'due').from('lost').undirected('found')
expectTypeOf(bill).toEqualTypeOf<ZeduxMachine<Bill>>()
expectTypeOf(createStore(bill).getState()).toEqualTypeOf<Bill>()
// @ts-expect-error: a misspelt state
bill('dew', paid())
// @ts-expect-error: not a state
bill.to({ type: 'due' })

// Each source has its own actor type.
expectTypeOf(spawn(job).getSnapshot().value).toEqualTypeOf<Names>()
spawn(job).send({ type: 'start' })
// @ts-expect-error: a misspelt event
spawn(job).send('strat')
expectTypeOf(spawn(bill).get()).toEqualTypeOf<Bill>()
spawn(bill).send(paid())
// @ts-expect-error: a misspelt state
spawn(bill).send({ type: 'dew' })

declare const counter: Store<number, { type: 'add' }>
expectTypeOf(spawn(counter).get()).toEqualTypeOf<number>()
// @ts-expect-error: the reducer has no such action
spawn(counter).send({ type: 'subtract' })

declare const callback: InvokeCallback<string, number>
expectTypeOf(spawn(callback)).toEqualTypeOf<SpawnedActor<string, number | undefined>>()
expectTypeOf<ActorRefFrom<typeof callback>>().toEqualTypeOf(spawn(callback))
spawn<string, number>((sendBack, receive) => receive(word => sendBack(word.length)))

const outcome = spawn(Promise.resolve(1)).getSnapshot()
if (outcome.status === 'done') expectTypeOf(outcome.data).toEqualTypeOf<number>()
expectTypeOf(spawn(interval(1)).get()).toEqualTypeOf<number | undefined>()
expectTypeOf(spawn({ '@@observable': () => interval(1) }).get()).toEqualTypeOf<number | undefined>()
expectTypeOf(spawn(standaloneAtom('a')).get()).toEqualTypeOf<string>()
expectTypeOf(from(spawn(bill))).toEqualTypeOf<Observable<Bill>>()

// Foreign actors fit with no cast.
const logic = createMachine({ types: {} as { events: { type: 'ring' } }, context: { rings: 0 } })
const bell = injectActor(() => createActor(logic))
expectTypeOf(bell.getSnapshot().context.rings).toEqualTypeOf<number>()
// @ts-expect-error: a misspelt event
bell.send({ type: 'wring' })
// @ts-expect-error: logic is not an actor
spawn(logic)

const subscription = { unsubscribe() {} }
const send = (_word: string) => {}
const byFunction = { send, subscribe: (_next: (value: number) => void) => subscription }
const byObserver = { send, subscribe: (_observer: Observer<number>) => subscription }
const byEither = {
  send,
  subscribe: (_target: Observer<number> | ((value: number) => void)) => subscription,
}
type Loose = SpawnedActor<string, number | undefined>
expectTypeOf(spawn(byFunction)).toEqualTypeOf<Loose>()
expectTypeOf(spawn(byObserver)).toEqualTypeOf<Loose>()
expectTypeOf(spawn(byEither)).toEqualTypeOf<Loose>()

// An `ActorRef` has its event first, and types the parameters of its own `subscribe`.
const ref: ActorRef<string, number> = {
  send,
  subscribe(target, error, complete) {
    toObserver(target, error, complete).next?.(1)
    return subscription
  },
}
expectTypeOf(spawn(ref)).toEqualTypeOf<Loose>()
expectTypeOf(byEither).toExtend<ActorRef<string, number>>()

export function useActors() {
  expectTypeOf(useActor(createActor(logic))[0].context.rings).toEqualTypeOf<number>()
  // @ts-expect-error: a misspelt event
  useActor(bell)[1]({ type: 'wring' })
  // @ts-expect-error: a promise is not an actor
  useActor(Promise.resolve())
  expectTypeOf(useActor(byObserver)).toEqualTypeOf<[number | undefined, (event: string) => void]>()
  expectTypeOf(useActor({ ...byFunction, getSnapshot: () => true })[0]).toEqualTypeOf<boolean>()
}
