import type { Snapshot } from '../ecosystem/snapshots/dehydrate.js';
import { type CustomTypes } from './codec.js';
/** The options of `serialize` and `deserialize`. */
export interface SerializeOptions {
    /** Your classes. Both sides need the same ones. */
    types?: CustomTypes;
}
/**
 * Turns a snapshot into text that is safe inside a `<script>` element. Dates, maps, sets, bigints,
 * typed arrays, shared references and cycles survive. An error keeps only its name and message.
 */
export declare function serialize(snapshot: Snapshot, { types }?: SerializeOptions): string;
/** Reverses `serialize`. It evaluates no code, and returns the whole snapshot or throws. */
export declare function deserialize(text: string, { types }?: SerializeOptions): Snapshot;
