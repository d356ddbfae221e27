import type { Linter, Rule } from 'eslint';
/** One of the ESLint plugin's flat configs. */
export interface IoniumConfig extends Linter.Config {
    name: string;
}
/** The type of the ESLint plugin. */
export interface IoniumPlugin {
    configs: {
        recommended: IoniumConfig;
    };
    meta: {
        name: string;
        namespace: string;
        version: string;
    };
    rules: Record<string, Rule.RuleModule>;
}
/** The plugin's name and version, by which ESLint knows when its cache is out of date. */
export declare const meta: IoniumPlugin['meta'];
/** The plugin's rules, by name. */
export declare const rules: IoniumPlugin['rules'];
/** The plugin's flat configs. `recommended` turns on every rule. */
export declare const configs: IoniumPlugin['configs'];
/** The ESLint plugin. Add its `configs.recommended` to a flat config. */
declare const plugin: IoniumPlugin;
export default plugin;
