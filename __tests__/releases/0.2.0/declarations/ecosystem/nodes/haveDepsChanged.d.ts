/** The values that a memo or an effect uses. With none given, it runs on every evaluation. */
export type InjectorDeps = readonly unknown[] | undefined;
/** Whether either list is missing, their lengths differ, or any pair differs by `Object.is`. */
export declare function haveDepsChanged(previous?: InjectorDeps, next?: InjectorDeps): boolean;
