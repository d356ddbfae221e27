import type { GraphNode } from './GraphNode.js'
import { runtime } from './runtime.js'

/** The node that is running, which reads attach to. */
export function activeNode(): GraphNode | undefined {
  return runtime.active
}

/** The nodes whose evaluations have led to the one that is running, and that one. Outermost first. */
export function runningNodes(): GraphNode[] {
  return [...runtime.readers, runtime.active].filter(node => node !== undefined)
}

/** Whose callback is running, as given to `withOwner`. */
export function currentOwner(): object | undefined {
  return runtime.owner
}

/** Calls `callback` so that nothing it reads becomes a dependency. */
export function untracked<T>(callback: () => T): T {
  const { active } = runtime
  runtime.active = undefined
  try {
    return callback()
  } finally {
    runtime.active = active
  }
}

/** Like `untracked`, and calls that name no ecosystem use that of `owner`. */
export function withOwner<T>(owner: object | undefined, callback: () => T): T {
  const { active, owner: outer } = runtime
  runtime.active = undefined
  runtime.owner = owner
  try {
    return callback()
  } finally {
    runtime.active = active
    runtime.owner = outer
  }
}
