import { removeAllMeta, type ActionChain } from '../store/index.js'

/** The type of an action that the app dispatched. A setter's action has none worth showing. */
export function actionTypeOf(action: ActionChain | undefined): string | undefined {
  const type = action && removeAllMeta(action).type
  return type?.startsWith('@@zedux/') ? undefined : type
}
