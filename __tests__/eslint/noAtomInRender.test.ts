import { checkRule, type Invalid } from './checkRule.js'

const component = (body: string) => `function Cart() { ${body} }`

checkRule(
  'no-atom-in-render',
  {
    valid: [
      "const a = atom('a', 0); const Cart = () => useAtomValue(a)",
      'const defineCounter = key => atom(key, 0)',
      "test('it works', () => { const a = atom('a', 0); useFakeTimers() })",
      ...[
        'useMemo(() => ids.map(id => atom(id, 0)), [ids])',
        "useState(() => atom('a', 0))",
        "useEffect(() => { atom('a', 0) })",
        "return <button onClick={() => atom('a', 0)} />",
        "ref.current ??= atom('a', 0)",
        "const atom = () => {}; atom('a', 0)",
        "chemistry.ion('Na', 1)",
      ].map(component),
      `import { atom } from 'jotai'; ${component('atom(0)')}`,
      `import * as recoil from 'recoil'; ${component("recoil.atom('a', 0)")}`,
    ],
    invalid: [
      ...[
        "atom('a', 0)",
        "useAtomValue(ion('a', f))",
        "if (x) asyncIon('a', f)",
        "useState(atom('a', 0))",
        'ids.map(id => atom(id, 0))',
      ].map(component),
      "const useCart = () => useAtomValue(atom('a', 0))",
      "export default memo(() => { atom('a', 0) })",
      `const board = defineScope('board'); ${component("board.atom('a', 0)")}`,
      `import { board } from './scopes'; ${component("board.ion('a', f)")}`,
      `import { atom as define } from 'ionium'; ${component("define('a', 0)")}`,
      `import * as lib from 'ionium'; ${component("lib.atom('a', 0)")}`,
      `import { atom } from 'ionium/standalone'; ${component('atom(0)')}`,
      `import { queryAtom } from 'ionium/query'; ${component("queryAtom('a', f)")}`,
      `import { mutationAtom } from 'ionium/query'; ${component("mutationAtom('a', f)")}`,
      `import { token } from 'ionium'; ${component("token('a')")}`,
      component("defineScope('a')"),
    ].map((code): Invalid => [code, 'inRender']),
  },
  {
    valid: [component("ref.current = atom<number>('a', 0) as Template")],
    invalid: [["const Cart = (() => { atom<number>('a', 0) }) as FC", 'inRender']],
  },
)
