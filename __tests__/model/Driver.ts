import { Clock } from './Clock.js'
import { Model, outcomeOf, unwrap, type Life, type Outcome } from './Model.js'
import { familyOf, isEager, isKeyed, isPlanned, isSource, isStandalone } from './program.js'
import type { Action, Node } from './program.js'
import { Referee } from './Referee.js'
import { World } from './World.js'

/** A dependent, a watcher or a subscriber. */
export interface Listener {
  readonly node: Node
  /** The instance that a dependent is tied to. The others follow their node for good. */
  readonly life: Life | undefined
  /** What it heard last. A watcher that has not been called has not looked. */
  seen: Outcome | undefined
  heardIn: number
  stop(): void
}

/** Does each action to both the library and the model. */
export class Driver {
  readonly clock = new Clock()
  readonly listeners = new Set<Listener>()
  readonly model: Model
  readonly referee: Referee
  readonly world: World
  isBatching = false
  /** How many planned errors have reached a caller. */
  caught = 0

  constructor(nodes: Node[]) {
    this.model = new Model(nodes)
    this.referee = new Referee(this.model)
    this.world = new World(this.model, this.referee)
  }

  /** Any call may throw the error of an evaluation that it set off, and nothing else. */
  readonly attempt = (call: () => unknown): void => {
    try {
      call()
    } catch (error) {
      this.caught++
      this.model.check(isPlanned(error), () => `unplanned ${(error as Error)?.stack ?? error}`)
    }
  }

  perform(action: Action): void {
    const { model, world } = this
    const { ecosystem } = world
    const { alt, type, value } = action
    const node = model.nodes.get(action.node!)!

    switch (type) {
      case 'read':
        if (alt && isEager(node)) world.lookUp(node)
        return this.read(node)
      case 'write':
        return this.write(node, value!, alt)
      case 'listen':
        return this.listen(node, action)
      case 'unlisten':
        return this.unlisten([...this.listeners].find(listener => listener.node === node))
      case 'invalidate':
        model.epoch++
        if (isKeyed(node)) return model.lifeOf(node)?.handle.invalidate()
        return world.store.invalidate(world.declarationOf(node), ...world.paramsOf(node))
      case 'destroy':
        return this.destroy(node, alt)
      case 'override':
        model.overridden.add(familyOf(node))
        model.condemn(other => familyOf(other) === familyOf(node))
        return ecosystem.addOverrides([world.overrideOf(node)])
      case 'restore':
        if (!model.overridden.delete(familyOf(node))) return
        model.condemn(other => familyOf(other) === familyOf(node))
        return ecosystem.removeOverrides([world.overrideOf(node)])
      case 'hydrate':
        return this.hydrate(node, value!, !alt)
      case 'expire':
        return this.expire()
      case 'reset':
        model.condemn(other => !isStandalone(other))
        model.waiting.clear()
        return ecosystem.reset()
    }
  }

  read(node: Node, isRetry = false): void {
    const { model, referee, world } = this
    const { escapes } = referee
    const { epoch } = model
    const outcome = outcomeOf(() => world.readFromOutside(node, false))
    if (typeof outcome === 'string') this.caught++
    const life = model.lifeOf(node)
    if (life?.entry !== undefined) referee.resolveHydration(life)

    // A read can set off work that throws or writes, and that leaves its outcome behind.
    const isDisturbed = referee.escapes > escapes || model.epoch > epoch
    if (!isDisturbed || outcome.toString().startsWith('unplanned')) {
      referee.read(node, false, () => unwrap(outcome), 'a read')
    } else if (!isRetry) {
      this.read(node, true)
    }
  }

  unlisten(listener: Listener | undefined): void {
    if (this.listeners.delete(listener!)) listener!.stop()
  }

  private write(node: Node, value: number, alt: boolean | undefined): void {
    const { model, world } = this
    const declaration = world.declarationOf(node)
    const instance = isKeyed(node) ? world.lookUp(node) : undefined
    const life = model.lifeOf(node)
    if (life === undefined) return

    const record = (field: 'own' | 'written') => {
      const old = field === 'own' ? life.own : (life.written ?? life.computed)
      life[field] = value
      model.epoch++
      if (old !== value && (field === 'own' || isSource(node))) life.writtenIn = model.epoch
      return value
    }

    if (node.kind === 'events') declaration.trigger.set({ value: record('own') })
    else if (node.kind === 'value') declaration.set(alt ? () => record('own') : record('own'))
    else if (node.kind === 'local') life.setOwn!(record('own'))
    else if (instance) instance.setState(alt ? () => record('written') : record('written'))
    else if (alt && life.setOwn) life.setOwn(record('own'))
    else
      world.store.dispatch(declaration, ...world.paramsOf(node))(() => life.setOwn!(record('own')))
  }

  private listen(node: Node, { echo, value }: Action): void {
    const { model, referee, world } = this
    const declaration = world.declarationOf(node)
    const handle = isEager(node) ? world.lookUp(node) : undefined
    // A dependent is told of changes from the moment that it is added, so it starts up to date.
    if (handle) this.read(node)
    const life = handle && model.lifeOf(node)
    if (life?.handle !== handle) return

    const seen = node.kind === 'function' ? undefined : model.expected(node)
    const listener: Listener = { node, life, seen, heardIn: -1, stop() {} }
    const title = `a listener of ${node.name}`
    const hear = (outcome: Outcome) => {
      model.check(this.listeners.has(listener), () => `${title} was called after its removal`)
      model.check(!this.isBatching && !referee.depth, () => `${title} was called too early`)
      model.checkOutcome(node, outcome, title)
      model.check(listener.heardIn < model.epoch, () => `${title} was called twice for one write`)
      // A dependent hears of a change that was undone, and to an event store that is a new snapshot.
      const isNews = handle || node.kind === 'events' || outcome !== listener.seen
      model.check(isNews, () => `${title} was called for no change`)
      listener.seen = outcome
      listener.heardIn = model.epoch
      if (echo === undefined) return

      const target = model.nodes.get(echo)!
      echo = undefined
      this.attempt(() => this.write(target, value!, false))
      // A subscriber is not told of its own write.
      if (isStandalone(node)) listener.seen = model.expected(node)
    }
    const callback = (signal: string, state: number) => {
      if (signal === 'Updated') return hear(state)
      model.check(life.fate === 'forced', () => `${node.name} ended while it had a dependent`)
      model.check(this.listeners.delete(listener), () => `${title} was called after its removal`)
    }

    this.listeners.add(listener)
    try {
      if (node.kind === 'selector') {
        listener.stop = world.ecosystem.selectors.addDependent(handle, { callback } as never)
      } else if (handle) {
        listener.stop = handle.addDependent({ callback })
      } else if (node.kind === 'function') {
        const look = () => hear(outcomeOf(() => world.readFromOutside(node, false)))
        const { epoch } = model
        listener.stop = (world.store.watch as any)(declaration, ...world.paramsOf(node), look).clear
        if (model.lifeOf(node) && model.epoch === epoch) listener.seen ??= model.expected(node)
      } else {
        const next = (state: any) => hear(node.kind === 'events' ? state.context.value : state)
        listener.stop = declaration.subscribe(next, hear).unsubscribe
      }
    } catch (error) {
      this.listeners.delete(listener)
      throw error
    }
  }

  private destroy(node: Node, force: boolean | undefined): void {
    const life = this.model.lifeOf(node)
    if (life === undefined) return
    this.model.epoch++
    life.fate = force ? 'forced' : 'asked'
    if (isKeyed(node)) life.handle.destroy(force)
    else this.world.ecosystem.selectors.destroyCache(life.handle, [], force)
    if (this.model.lifeOf(node) === life && !force) life.fate = undefined
  }

  private hydrate(node: Node, value: number, retroactive: boolean): void {
    const { model, world } = this
    const id = world.declarationOf(node).getInstanceId(world.ecosystem, world.paramsOf(node))
    // It is left open whether an evaluation that is pending comes before the snapshot or after it.
    if (retroactive && model.lifeOf(node)) this.read(node)
    const life = retroactive ? model.lifeOf(node) : undefined
    model.waiting.delete(node.name)
    model.epoch++
    if (life !== undefined) life.written = value
    else model.waiting.set(node.name, { epoch: model.epoch, value })
    world.ecosystem.hydrate({ [id]: value }, { retroactive })
  }

  private expire(): void {
    // No timer can fire inside a batch.
    if (this.isBatching) return
    this.model.sweep()
    this.model.isExpiring = true
    this.clock.fire(Infinity, this.attempt)
    this.model.sweep()
    this.model.isExpiring = false
  }
}
