import { ZeduxPlugin } from '../ecosystem/inspection/ZeduxPlugin.js';
/**
 * Makes a plugin that applies edits. When a lookup brings a new template for a key, with another
 * factory text or initial value, that key's instances are rebuilt. With the same text they run again,
 * keeping their injectors and what was written to them.
 */
export declare function hotReload(): ZeduxPlugin;
