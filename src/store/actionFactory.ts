import type { Action, ActionFactory } from './actionTypes.js'
import { detailedTypeof } from './detailedTypeof.js'

/** Returns a function that makes actions of this type, and can stand for the type in `reduce`. */
export function actionFactory<Payload = undefined, Type extends string = string>(
  type: Type,
): ActionFactory<Payload, Type> {
  if (typeof type !== 'string') {
    throw new TypeError(`An action's type must be a string. Received ${detailedTypeof(type)}.`)
  }

  const create = (payload?: Payload): Action =>
    payload === undefined ? { type: create.type } : { type: create.type, payload }
  create.type = type
  return create as unknown as ActionFactory<Payload, Type>
}
