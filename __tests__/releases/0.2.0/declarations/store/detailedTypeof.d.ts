/** Whether `value` is an object literal, from this realm or another. */
export declare function isPlainObject(value: unknown): boolean;
/** Like `typeof`, but tells the kinds of object apart. */
export declare function detailedTypeof(value: unknown): string;
