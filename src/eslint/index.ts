import type { Linter, Rule } from 'eslint'
import { injectorDeps } from './rules/injectorDeps.js'
import { injectorOrder } from './rules/injectorOrder.js'
import { injectorPlacement } from './rules/injectorPlacement.js'
import { noAtomInRender } from './rules/noAtomInRender.js'
import { noLiveRead } from './rules/noLiveRead.js'
import { noUntrackedGet } from './rules/noUntrackedGet.js'

/** One of the ESLint plugin's flat configs. */
export interface IoniumConfig extends Linter.Config {
  name: string
}

/** The type of the ESLint plugin. */
export interface IoniumPlugin {
  configs: { recommended: IoniumConfig }
  meta: { name: string; namespace: string; version: string }
  rules: Record<string, Rule.RuleModule>
}

/** The plugin's name and version, by which ESLint knows when its cache is out of date. */
export const meta: IoniumPlugin['meta'] = { name: 'ionium', namespace: 'ionium', version: '0.2.0' }

/** The plugin's rules, by name. */
export const rules: IoniumPlugin['rules'] = {
  'injector-deps': injectorDeps,
  'injector-order': injectorOrder,
  'injector-placement': injectorPlacement,
  'no-atom-in-render': noAtomInRender,
  'no-live-read': noLiveRead,
  'no-untracked-get': noUntrackedGet,
}

/** The plugin's flat configs. `recommended` turns on every rule. */
export const configs: IoniumPlugin['configs'] = {
  recommended: {
    name: 'ionium/recommended',
    rules: {
      'ionium/injector-deps': 'warn',
      'ionium/injector-order': 'error',
      'ionium/injector-placement': 'error',
      'ionium/no-atom-in-render': 'error',
      'ionium/no-live-read': 'error',
      'ionium/no-untracked-get': 'error',
    },
  },
}

/** The ESLint plugin. Add its `configs.recommended` to a flat config. */
const plugin: IoniumPlugin = { configs, meta, rules }

configs.recommended.plugins = { ionium: plugin }

export default plugin
