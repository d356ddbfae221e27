import type { ActionFactory } from './actionTypes.js';
/** Returns a function that makes actions of this type, and can stand for the type in `reduce`. */
export declare function actionFactory<Payload = undefined, Type extends string = string>(type: Type): ActionFactory<Payload, Type>;
