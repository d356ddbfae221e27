/**
 * Whether two values are the same, or are objects of one kind with the same contents, one level
 * deep. Maps compare by entries, sets by members, dates by time, URLs and regular expressions by
 * text, and the rest by own enumerable keys. An object whose keys do not show all of its state, such
 * as a file or an error, equals only itself.
 */
export declare function shallowEqual(a: unknown, b: unknown): boolean;
