import { ZeduxPlugin } from '../ecosystem/plugins/ZeduxPlugin.js';
/**
 * Makes a plugin that applies edits. When a lookup brings a new template for a key, with another
 * factory text or initial value, that key's instances are rebuilt. All others keep their state.
 */
export declare function hotReload(): ZeduxPlugin;
