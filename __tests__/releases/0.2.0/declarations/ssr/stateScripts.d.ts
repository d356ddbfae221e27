import { type SerializeOptions } from '../codec/snapshots.js';
import type { Ecosystem } from '../ecosystem/Ecosystem.js';
import { type DehydrateOptions } from '../ecosystem/snapshots/dehydrate.js';
/** Which state goes to the browser, and how. With no filter, that is every instance. */
export interface StateScriptOptions extends DehydrateOptions, SerializeOptions {
    /** The nonce of the page's Content Security Policy. */
    nonce?: string;
}
/** The props of a `<script>` element that hands state to `receiveState`. */
export interface StateScript {
    dangerouslySetInnerHTML: {
        __html: string;
    };
    nonce: string | undefined;
}
/**
 * For a framework that owns the stream, such as Next.js with `useServerInsertedHTML`. Each call of
 * the returned function gives a script with the state that is new since the last, if there is any.
 */
export declare function createStateScripts(ecosystem: Ecosystem, options?: StateScriptOptions): () => StateScript | undefined;
