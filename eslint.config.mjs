import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** The folders of `src`. Each may import only from the rows above its own. */
const layers = [
  ['graph'],
  ['store'],
  ['ecosystem'],
  ['injectors'],
  ['functions', 'standalone', 'immer'],
  ['machines'],
  ['react'],
  ['codec'],
  ['ssr', 'persist', 'devtools'],
]
const mayNeedReact = ['react', 'ssr', 'devtools']

const layerRules = layers.flatMap((row, index) =>
  row.map(folder => {
    const forbidden = layers.slice(index).flat()
    const patterns = [
      { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'Import from a lower layer.' },
      folder === 'standalone' && { regex: '^\\.\\./(?!graph/)', message: 'It needs graph/ alone.' },
      folder !== 'graph' && { regex: '^alien-signals', message: 'Go through graph/.' },
      folder !== 'codec' && { regex: '^devalue', message: 'Go through codec/.' },
      !mayNeedReact.includes(folder) && {
        regex: '^(react($|/)|(\\.\\./)+react/)',
        message: 'It must work without React.',
      },
    ]
    return {
      files: [`src/${folder}/**`],
      rules: { 'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }] },
    }
  }),
)

export default [
  { ignores: ['**/dist/', '**/.next/', '**/next-env.d.ts', 'coverage/', '__tests__/releases/*/'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
      'react-hooks/rules-of-hooks': 'error',
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['examples/**'],
    rules: { 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['__tests__/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  ...layerRules,
]
