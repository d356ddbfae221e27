import type { Subscription } from '../graph/observers.js';
/** Anything that has a current value, and tells its subscribers when that changes. */
export type Selectable<Value> = {
    subscribe(next: () => void, error?: (error: unknown) => void): Subscription | (() => void);
} & ({
    get(): Value;
} | {
    get?: undefined;
    getSnapshot(): Value;
});
type Compare<T> = (previous: T, next: T) => boolean;
type CompareOption<T> = Compare<T> | {
    compare?: Compare<T>;
};
/**
 * Returns what `selector` picks from a standalone atom, an event store or an actor, and re-renders
 * only when that differs. While `compare` says that it is equal, the earlier one is returned.
 */
export declare function useSelector<Value, Selected = Value>(source: Selectable<Value>, selector?: (value: Value) => Selected, compare?: CompareOption<NoInfer<Selected>>): Selected;
export {};
