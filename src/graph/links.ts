import type { Link as SystemLink } from 'alien-signals/system'
import { DORMANT, REMEMBERS } from './flags.js'
import type { GraphNode } from './GraphNode.js'
import { runtime } from './runtime.js'

/** `sub` reads `dep`. A link is in the `deps` of one and, unless that is dormant, the other's `subs`. */
export interface Link extends SystemLink {
  dep: GraphNode
  sub: GraphNode
  prevDep: Link | undefined
  nextDep: Link | undefined
  prevSub: Link | undefined
  nextSub: Link | undefined
  /** The clock when `sub` began to depend on `dep`. */
  version: number
  /** If `sub` has `REMEMBERS`: what it found when it last read `dep`, and the time before that. */
  value: unknown
  oldValue: unknown
  /** What the reader called this read. Most links have none, and pay nothing for it. */
  label?: unknown
}

/** The link that `sub`'s run will read next, if it reads what the run before it did. */
export function nextLink(sub: GraphNode): Link | undefined {
  const tail = sub.depsTail
  return tail === undefined ? sub.deps : tail.nextDep
}

/** Records that the running `sub` has read `dep`. */
export function track(dep: GraphNode, sub: GraphNode, label?: unknown, value?: unknown): void {
  if (dep.readIn === sub.ranAt) return
  dep.readIn = sub.ranAt

  const next = nextLink(sub)
  if (next === undefined || next.dep !== dep) return attach(dep, sub, label, value)

  sub.depsTail = next
  if (sub.flags & REMEMBERS) {
    next.oldValue = next.value
    next.value = value
  }
}

/** Makes a new link, after the last one that `sub` has read. */
export function attach(dep: GraphNode, sub: GraphNode, label?: unknown, value?: unknown): void {
  const prevDep = sub.depsTail
  if (prevDep?.dep === dep) return

  const nextDep = nextLink(sub)
  const version = ++runtime.clock
  const link: Link = {
    version,
    dep,
    sub,
    prevDep,
    nextDep,
    prevSub: undefined,
    nextSub: undefined,
    value: sub.flags & REMEMBERS ? value : undefined,
    oldValue: undefined,
  }
  if (label !== undefined) link.label = label

  sub.depsTail = link
  if (nextDep !== undefined) nextDep.prevDep = link
  if (prevDep !== undefined) prevDep.nextDep = link
  else sub.deps = link

  if (sub.flags & DORMANT) dep.onDormantReader?.(sub)
  else if (connect(link)) dep.onWatched()
}

/** Gives `sub` the flag `REMEMBERS`, as if it had read the present values. */
export function rememberReads(sub: GraphNode): void {
  sub.flags |= REMEMBERS
  for (let link = sub.deps; link !== undefined; link = link.nextDep) {
    link.value = (link.dep as { value?: unknown }).value
  }
}

/** Reverses `rememberReads`. */
export function forgetReads(sub: GraphNode): void {
  sub.flags &= ~REMEMBERS
  for (let link = sub.deps; link !== undefined; link = link.nextDep) {
    link.value = link.oldValue = undefined
  }
}

/** Removes a link and tells nobody. Returns whether its dependency has lost its last dependent. */
export function unlink(link: Link): boolean {
  const { nextDep, prevDep, sub } = link
  if (sub.depsTail === link) sub.depsTail = prevDep
  if (nextDep !== undefined) nextDep.prevDep = prevDep
  if (prevDep !== undefined) prevDep.nextDep = nextDep
  else sub.deps = nextDep
  // Its successor is often inserted here. Were it kept, one old dead link would hold them all.
  link.prevDep = undefined
  return disconnect(link)
}

/** Puts a link in its dependency's list, so that changes travel down it. True for the first. */
export function connect(link: Link): boolean {
  const { dep } = link
  const prevSub = (link.prevSub = dep.subsTail)
  dep.subsTail = link
  if (prevSub !== undefined) prevSub.nextSub = link
  else dep.subs = link
  return prevSub === undefined
}

/** Takes a link out of its dependency's list, if it is there. True for the last. */
export function disconnect(link: Link): boolean {
  const { dep, nextSub, prevSub } = link
  if (prevSub === undefined && dep.subs !== link) return false

  link.prevSub = link.nextSub = undefined
  if (nextSub !== undefined) nextSub.prevSub = prevSub
  else dep.subsTail = prevSub
  if (prevSub !== undefined) prevSub.nextSub = nextSub
  else dep.subs = nextSub
  return dep.subs === undefined
}
