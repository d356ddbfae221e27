import type { ActionChain } from '../store/actionTypes.js'
import { removeAllMeta } from '../store/meta.js'

/** The type of an action that the app dispatched. A setter's action has none worth showing. */
export function actionTypeOf(action: ActionChain | undefined): string | undefined {
  const type = action && removeAllMeta(action).type
  return type?.startsWith('@@zedux/') ? undefined : type
}
