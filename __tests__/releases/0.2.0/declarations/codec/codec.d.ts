import { type CustomTypes } from './types.js';
export type { CustomType, CustomTypes } from './types.js';
/** The options of `encode` and `decode`. */
export interface CodecOptions {
    /** What errors call the value, such as `atom "cart"`. */
    subject?: string;
    /** Classes to carry, beside the built-in ones. */
    types?: CustomTypes;
}
/** Turns a value into JSON text that is safe inside a `<script>` element. */
export declare function encode(value: unknown, { subject, types }?: CodecOptions): string;
/** Reverses `encode`. It evaluates no code, and returns the whole value or throws. */
export declare function decode(text: string, options?: CodecOptions): unknown;
/** The first half of `decode`, for JSON that has encoded text somewhere inside it. */
export declare function parseJson(text: string, { subject }?: CodecOptions): unknown;
/** The second half of `decode`. `table` is encoded text, parsed as JSON. */
export declare function revive(table: unknown, { subject, types }?: CodecOptions): unknown;
