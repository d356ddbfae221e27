import { DEV } from '../graph/index.js'
import type { ActionChain } from './actionTypes.js'
import { detailedTypeof, isRecord } from './detailedTypeof.js'
import { getMetaData, removeAllMeta, removeMeta } from './meta.js'
import { isSetter } from './reduce.js'
import { assertNotReducing, treeAt, type StoreCore } from './StoreCore.js'
import { set, write } from './write.js'
import { zeduxTypes } from './zeduxTypes.js'

/** Checks a chain, sends it where it belongs, and returns the store's resulting state. */
export function dispatch(core: StoreCore, chain: ActionChain): unknown {
  if (typeof chain === 'function') {
    throw new TypeError(
      `Thunks are not supported.${DEV ? ' Call the function, and dispatch from it.' : ''}`,
    )
  }
  if (!isRecord(chain)) {
    throw new TypeError(`An action must be a plain object. Received ${detailedTypeof(chain)}.`)
  }
  assertNotReducing(core, 'dispatch')

  const action = removeAllMeta(chain)
  if (typeof action.type !== 'string') {
    throw new TypeError(
      `Action must have a string "type" property. Received ${detailedTypeof(action.type)}.`,
    )
  }

  // A store with no hierarchy has nobody to delegate to, and can serve as a bus for any chain.
  const path: string[] | undefined = core.tree && getMetaData(chain, zeduxTypes.delegate)
  if (path) dispatch(findChild(core, path), removeMeta(chain, zeduxTypes.delegate))
  else if (isSetter(action)) set(core, action.type, action.payload, action.meta)
  else write(core, core.state, action, chain)

  return core.state
}

function findChild(core: StoreCore, path: string[]): StoreCore {
  const tree = treeAt(core.tree, path)
  if (tree && 'store' in tree) return tree

  const Problem = tree ? TypeError : ReferenceError
  throw new Problem(`Invalid Delegation: there is no child store at ${JSON.stringify(path)}.`)
}
