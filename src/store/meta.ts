import type { Action, ActionChain, ActionMeta, Untyped } from './actionTypes.js'

/** Returns the `metaData` of the outermost node of this type, if the chain has one. */
export function getMetaData(chain: ActionChain, metaType: string): Untyped {
  while (isMetaNode(chain)) {
    if (chain.metaType === metaType) return chain.metaData
    chain = unwrap(chain)
  }
}

/** Returns the action at the end of the chain. */
export function removeAllMeta(chain: ActionChain): Action {
  while (isMetaNode(chain)) chain = unwrap(chain)
  return chain
}

/** Returns the chain without its outermost node of this type. Mutates nothing. */
export function removeMeta(chain: ActionChain, metaType: string): ActionChain {
  if (!isMetaNode(chain)) return chain
  if (chain.metaType === metaType) return unwrap(chain)

  const payload = removeMeta(unwrap(chain), metaType)
  return payload === chain.payload ? chain : { ...chain, payload }
}

function isMetaNode(chain: ActionChain): chain is ActionMeta {
  return !!(chain as ActionMeta).metaType
}

function unwrap({ metaType, payload }: ActionMeta): ActionChain {
  if (payload) return payload
  throw new Error(`Invalid action chain: the "${metaType}" node needs an action as its payload.`)
}
