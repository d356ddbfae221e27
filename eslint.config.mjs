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
  ['async', 'functions', 'standalone', 'immer'],
  ['machines', 'query', 'scopes'],
  ['react'],
  ['codec'],
  ['ssr', 'persist', 'history', 'devtools'],
  ['eslint'],
]
const mayNeedReact = ['react', 'ssr', 'devtools']

/** The wings of `ecosystem`. Each may import only from those before it. */
const wings = ['nodes', 'promises', 'lifetime', 'selectors', 'atoms', 'snapshots', 'inspection']

function patternsFor(folder) {
  const forbidden = layers.slice(layers.findIndex(row => row.includes(folder))).flat()
  return [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'Import from a lower layer.' },
    { regex: '^(\\.\\./)+graph/(?!index\\.js)', message: 'Go through graph/index.ts.' },
    { regex: '/ecosystem/\\w+/(?!index\\.js)', message: "Go through the wing's index.ts." },
    folder === 'standalone' && { regex: '^\\.\\./(?!graph/)', message: 'It needs graph/ alone.' },
    folder === 'eslint' && {
      regex: `^(\\.\\./)+(index\\.js|(${layers.flat().join('|')})/)`,
      message: 'It reads code, and runs none of the library.',
    },
    { regex: '^(eslint|estree)($|/)', allowTypeImports: true, message: 'Import only its types.' },
    folder !== 'graph' && { regex: '^alien-signals', message: 'Go through graph/.' },
    folder !== 'query' && { regex: '^@tanstack', message: 'It is an optional peer of query/.' },
    folder !== 'codec' && { regex: '^devalue', message: 'Go through codec/.' },
    !mayNeedReact.includes(folder) && {
      regex: '^(react($|/)|(\\.\\./)+react/)',
      message: 'It must work without React.',
    },
    folder === 'ecosystem' && {
      regex: `^\\.\\.?/(${wings.join('|')})/(?!index\\.js)`,
      message: "Go through the wing's index.ts.",
    },
  ].filter(Boolean)
}

const restrict = (files, patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

const layerRules = [
  restrict('src/index.ts', [
    { regex: '^\\./(graph|ecosystem/\\w+)/(?!index\\.js)', message: 'Go through its index.ts.' },
  ]),
  ...layers.flat().map(folder => restrict(`src/${folder}/**`, patternsFor(folder))),
  ...wings.map((wing, index) =>
    restrict(`src/ecosystem/${wing}/**`, [
      ...patternsFor('ecosystem'),
      {
        regex: `^\\.\\./(\\w+\\.js|(${wings.slice(index).join('|')})/)`,
        message: 'Import from a lower wing, and know the others by a narrow interface.',
      },
    ]),
  ),
  {
    // The compiler cannot make a field private to a folder.
    files: ['src/**'],
    ignores: ['src/graph/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          'Identifier[name=/^(depsTail|subs|subsTail|(next|prev)(Dep|Sub)|readIn)$/]',
          'AssignmentExpression[operator=/^[|&]=$/][left.property.name="flags"]',
          'BinaryExpression[operator="&"][left.property.name="flags"][right.name!="STATIC"]',
        ].map(selector => ({ selector, message: "Use one of the graph's named operations." })),
        { selector: 'TSImportType', message: 'Use an import statement, which lint can check.' },
      ],
    },
  },
]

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
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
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
