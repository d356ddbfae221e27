import { expectTypeOf } from 'expect-type'
import { useSelector } from 'ionium/react'
import {
  type AsyncAtomState,
  type Atom,
  atom,
  batch,
  createAsyncAtom,
  createAtomConfig,
  createReducerAtom,
  createStore,
  createStoreConfig,
  createStoreLogic,
  type EventFromStore,
  type Observer,
  type ReadonlyAtom,
  shallowEqual,
  type SnapshotFromStore,
  type StoreSnapshot,
  type Subscribable,
  type Subscription,
  toObserver,
} from 'ionium/standalone'
import { from, type Observable } from 'rxjs'

const depth = atom(3)
const label = atom(() => `${depth.get()} m`)

export function atoms() {
  expectTypeOf(depth).toEqualTypeOf<Atom<number>>()
  expectTypeOf(label).toEqualTypeOf<ReadonlyAtom<string>>()
  expectTypeOf(label).not.toHaveProperty('set')
  expectTypeOf(depth.set(previous => previous + 1)).toBeVoid()
  // @ts-expect-error It holds numbers.
  depth.set('deep')

  atom<number>(previous => {
    expectTypeOf(previous).toEqualTypeOf<number | undefined>()
    return (previous ?? 0) + depth.get()
  })
  atom({ id: 1 }, { compare: (a, b) => a.id === b.id })
  expectTypeOf(atom({ id: 1 }, { compare: shallowEqual }).get()).toEqualTypeOf<{ id: number }>()
  expectTypeOf(atom(() => [1], { compare: shallowEqual }).get()).toEqualTypeOf<number[]>()
  expectTypeOf(batch(() => 'done')).toBeString()
}

export function observers() {
  const observer: Observer<number> = { next: value => value.toFixed() }
  expectTypeOf(depth.subscribe(observer)).toEqualTypeOf<Subscription>()
  depth.subscribe({})
  depth.subscribe(
    value => expectTypeOf(value).toBeNumber(),
    error => expectTypeOf(error).toBeUnknown(),
    () => {},
  )
  // @ts-expect-error It delivers strings.
  label.subscribe(observer)

  const subscribe: Subscribable<number>['subscribe'] = (target, error, complete) =>
    depth.subscribe(toObserver(target, error, complete))
  subscribe(observer)

  expectTypeOf(from(depth)).toEqualTypeOf<Observable<number>>()
  expectTypeOf(from(tank)).toEqualTypeOf<Observable<StoreSnapshot<Tank>>>()
}

export function otherAtoms() {
  const report = createAsyncAtom(async ({ signal }) => signal.aborted)
  expectTypeOf(report).toEqualTypeOf<ReadonlyAtom<AsyncAtomState<boolean>>>()
  const state = report.get()
  if (state.status === 'done') expectTypeOf(state.data).toBeBoolean()

  const sum = createReducerAtom(0, (total, by: number) => total + by)
  expectTypeOf(sum.send).parameters.toEqualTypeOf<[number]>()
  expectTypeOf(sum.get()).toBeNumber()
  expectTypeOf(sum).not.toHaveProperty('set')

  expectTypeOf(createAtomConfig(0).createAtom()).toEqualTypeOf<Atom<number>>()
  const length = createAtomConfig((text: string) => text.length)
  expectTypeOf(length.createAtom('four')).toEqualTypeOf<Atom<number>>()
  // @ts-expect-error The input is required.
  length.createAtom()
}

type Tank = { litres: number; size: number }

const tank = createStore({
  context: { litres: 0, size: 40 },
  emits: { spilled: (_: { litres: number }) => {}, emptied: () => {} },
  on: {
    fill(context, event: { litres: number }, enqueue) {
      expectTypeOf(context).toEqualTypeOf<Tank>()
      enqueue.emit.spilled({ litres: 1 })
      enqueue.emit.emptied()
      // @ts-expect-error The payload is required.
      enqueue.emit.spilled()
      // @ts-expect-error It is not declared.
      enqueue.emit.burst()
      enqueue.trigger.drain()
      // @ts-expect-error It has no handler.
      enqueue.trigger.burst()
      enqueue.effect(async ({ getSnapshot, send, trigger }) => {
        expectTypeOf(getSnapshot().context).toEqualTypeOf<Tank>()
        trigger.fill({ litres: 1 })
        send({ type: 'drain' })
      })
      return { ...context, litres: context.litres + event.litres }
    },
    drain: context => ({ ...context, litres: 0 }),
    leak: (context, event: { litres?: number }) => ({ ...context, litres: event.litres ?? 0 }),
    resize: (context, event) => ({ ...context, size: event.size }),
    knock: () => {},
  },
  selectors: { room: context => context.size - context.litres },
})

export function events() {
  tank.trigger.fill({ litres: 1 })
  tank.trigger.drain()
  tank.trigger.leak()
  tank.trigger.knock()
  tank.trigger.resize({ size: 50 })
  tank.trigger.resize()
  tank.send({ type: 'fill', litres: 1 })
  tank.send({ type: 'resize', size: 50 })
  expectTypeOf(tank.can.fill({ litres: 1 })).toBeBoolean()
  // @ts-expect-error The payload is required.
  tank.trigger.fill()
  // @ts-expect-error The payload is required.
  tank.can.fill()
  // @ts-expect-error The payload is required.
  tank.send({ type: 'fill' })
  // @ts-expect-error The field is a number.
  tank.trigger.fill({ litres: 'two' })
  // @ts-expect-error It has no handler.
  tank.send({ type: 'burst' })

  tank.on('spilled', event => {
    expectTypeOf(event).toEqualTypeOf<{ type: 'spilled'; litres: number }>()
  })
  tank.on('*', event => expectTypeOf(event.type).toEqualTypeOf<'emptied' | 'spilled'>())
  // @ts-expect-error It is not declared.
  tank.on('burst', () => {})
  tank.inspect(({ snapshot }) => expectTypeOf(snapshot.context).toEqualTypeOf<Tank>())

  expectTypeOf<SnapshotFromStore<typeof tank>>().toEqualTypeOf<StoreSnapshot<Tank>>()
  expectTypeOf<EventFromStore<typeof tank>['type']>().toEqualTypeOf<
    'drain' | 'fill' | 'knock' | 'leak' | 'resize'
  >()
  expectTypeOf(tank.select(({ litres }) => litres > 0)).toEqualTypeOf<ReadonlyAtom<boolean>>()
}

export function handlers() {
  const door = createStore({
    context: { state: 'shut' as 'open' | 'shut' },
    on: {
      open: () => ({ state: 'open' }),
      shut: context => ({ ...context, state: 'shut' }),
      move: (_, event: { type: 'move'; to: 'open' | 'shut' }) => ({ state: event.to }),
      ring: (_, __, enqueue) => enqueue.emit.anything({ loud: true }),
    },
  })
  door.trigger.move({ to: 'shut' })
  door.on('anything', event => expectTypeOf(event.type).toEqualTypeOf<'anything'>())
  expectTypeOf(door.get().context.state).toEqualTypeOf<'open' | 'shut'>()

  createStore({
    context: { at: [0, 0] as [number, number], moves: [] as { by: 1 | 2 }[] },
    on: { reset: () => ({ at: [1, 1], moves: [{ by: 1 }] }) },
  })

  // @ts-expect-error Nothing is merged, so a handler returns the whole context.
  createStore({ context: { a: 1, b: 2 }, on: { halve: () => ({ a: 1 }) } })
  // @ts-expect-error A handler is synchronous.
  createStore({ context: { a: 1 }, on: { load: async () => ({ a: 1 }) } })

  const bare = createStore({ context: { a: 1 } })
  expectTypeOf(bare.trigger).not.toHaveProperty('anything')
  expectTypeOf(bare.selectors).not.toHaveProperty('anything')
}

export function recipes() {
  const config = createStoreConfig({
    context: { laps: 0 },
    on: { add: (context, event: { laps: number }) => ({ laps: context.laps + event.laps }) },
    getters: { metres: context => context.laps * 400 },
  })
  const race = createStore(config)
  expectTypeOf(race.trigger.add).parameters.toEqualTypeOf<[{ laps: number }]>()
  expectTypeOf(race.selectors.metres).toEqualTypeOf<ReadonlyAtom<number>>()
  expectTypeOf(createStoreLogic(config).createStore().get().context.laps).toBeNumber()

  const logic = createStoreLogic({
    context: (name: string) => ({ name, laps: 0 }),
    on: { lap: context => ({ ...context, laps: context.laps + 1 }) },
    selectors: { initial: context => context.name[0] },
  })
  expectTypeOf(logic.createStore('Ada').selectors.initial.get()).toBeString()
  // @ts-expect-error The input is required.
  logic.createStore()

  const described = createStore({ context: {}, schemas: { events: { ping: 'schema' }, note: 1 } })
  described.trigger.ping()
  expectTypeOf(described.schemas.note).toBeNumber()
}

export function getters() {
  const { selectors } = tank.withComputed({
    get label() {
      return this.share.toFixed(2)
    },
    get share() {
      expectTypeOf(this.context).toEqualTypeOf<Tank>()
      return this.room / this.context.size
    },
  })
  expectTypeOf(selectors.label).toEqualTypeOf<ReadonlyAtom<string>>()
  expectTypeOf(selectors.share).toEqualTypeOf<ReadonlyAtom<number>>()
  expectTypeOf(selectors.room).toEqualTypeOf<ReadonlyAtom<number>>()

  tank.withComputed({
    get typo(): unknown {
      // @ts-expect-error There is no such sibling.
      return this.rom
    },
  })
  tank.withComputed({
    // @ts-expect-error That name is taken.
    get context() {
      return 1
    },
  })
}

export function chains() {
  const { selectors } = tank
    .withSelectors({ share: (context, { room }) => room / context.size })
    .withSelectors({ label: (_, { share }) => share.toFixed(2) })
  expectTypeOf(selectors.share).toEqualTypeOf<ReadonlyAtom<number>>()
  expectTypeOf(selectors.label).toEqualTypeOf<ReadonlyAtom<string>>()

  // @ts-expect-error It sees only the earlier links.
  tank.withSelectors({ one: () => 1, two: (_, siblings) => siblings.one })
}

export function siblingsInOneLiteral() {
  const { selectors } = createStore({
    context: { litres: 0, size: 40 },
    selectors: {
      room: context => context.size - context.litres,
      loose: (context, siblings) => context.litres + siblings.room,
      exact: (context, siblings): number => context.litres + siblings.room + siblings.aliased,
      trusted: (context, siblings: { room: number }) => context.litres + siblings.room,
      // @ts-expect-error There is no such sibling.
      typo: (_, siblings) => siblings.rom,
    },
    getters: { aliased: (_, siblings): number => siblings.room },
  })
  expectTypeOf(selectors.room.get()).toBeNumber()
  expectTypeOf(selectors.loose.get()).toBeAny()
  expectTypeOf(selectors.exact.get()).toBeNumber()
  expectTypeOf(selectors.trusted.get()).toBeNumber()
  expectTypeOf(selectors.aliased.get()).toBeNumber()
}

declare const actor: { getSnapshot(): Date; subscribe(next: (at: Date) => void): Subscription }

export function Gauge() {
  expectTypeOf(useSelector(depth)).toBeNumber()
  expectTypeOf(useSelector(tank)).toEqualTypeOf<StoreSnapshot<Tank>>()
  expectTypeOf(useSelector(tank, ({ context }) => context.litres)).toBeNumber()
  expectTypeOf(useSelector(tank.selectors.room)).toBeNumber()
  expectTypeOf(useSelector(actor, at => at.getTime())).toBeNumber()
  expectTypeOf(useSelector(depth, value => [value], shallowEqual)).toEqualTypeOf<number[]>()
  useSelector(label, undefined, (a, b) => a.length === b.length)
  useSelector(depth, value => ({ value }), { compare: (a, b) => a.value === b.value })
  // @ts-expect-error It has no current value.
  useSelector({ subscribe: depth.subscribe })
  return <meter value={useSelector(depth)} />
}
