import { type ExternalStore } from '../binding/Bridge.js';
type Compare<T> = (previous: T, next: T) => boolean;
type CompareOption<T> = Compare<T> | {
    compare?: Compare<T>;
};
/**
 * Returns what `selector` picks from a standalone atom, an event store or an actor, and re-renders
 * only when that differs. While `compare` says that it is equal, the earlier one is returned.
 */
export declare function useSelector<Value, Selected = Value>(source: import('../binding/Bridge.js').ExternalStore<Value>, selector?: (value: Value) => Selected, compare?: CompareOption<NoInfer<Selected>>): Selected;
export {};
