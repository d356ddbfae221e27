import { checkRule, type Invalid } from './checkRule.js'

const factory = (body: string) => `atom('a', async id => { ${body} })`
const faults = (messageId: string, ...bodies: string[]) =>
  bodies.map((body): Invalid => [factory(body), messageId])
const BODY = 'id => { if (id) injectRef() }'

checkRule(
  'injector-order',
  {
    valid: [
      ...[
        'const store = injectStore(); injectEffect(() => { if (id) return }, []); return store',
        'if (injectAtomValue(b)) return 1',
        'return injectAtomValue(b) ? 1 : 2',
        'return injectAtomValue(b)?.name ?? 1',
        'switch (injectAtomValue(b)) { case 1: }',
        'for (const each of injectAtomValue(b)) log(each)',
        'for (let i = injectAtomValue(b); i; i--) log(i)',
        'for await (const each of injectAtomValue(b)) log(each)',
        'if (!id) throw new Error(); injectRef()',
        'const f = async () => { await x; return 1 }; injectRef()',
        'await load(injectAtomValue(b))',
        'injectRef(); await x',
        'try { injectRef(); return 1 } finally { injectRef() }',
        'if (id) { injectAtomGetters(); injectAtomSelector(s); injectSelf(); injectWhy(); injectInvalidate() }',
        'id.map(each => injectAtomSelector(s, each))',
        'function injectInner() { return injectRef() } injectInner()',
        "if (id) atom('b', () => injectRef())",
        'const injectRef = () => {}; if (id) injectRef()',
      ].map(factory),
      `const injectId = () => injectSelf().id; ${factory('if (id) injectId()')}`,
      `function injectA() { injectB() } function injectB() { injectA() } ${factory('if (id) injectA()')}`,
      "asyncIon('a', ({ need }) => { need(b); injectRef() })",
      'function misplaced() { if (x) injectRef() }',
      `import { atom, injectRef } from 'other'; atom('a', ${BODY})`,
      `import { atom } from 'ionium'; import { injectIntl } from 'react-intl'; ${factory('if (id) injectIntl()')}`,
      `import { atom } from 'ionium'; import { injectCss } from './css'; ${factory('return () => injectCss()')}`,
      "import { injectCss } from './css'; function injectAll() { if (x) injectCss() }",
    ],
    invalid: [
      ...faults(
        'inCondition',
        'if (id) injectStore()',
        'if (id) {} else if (injectAtomValue(b)) {}',
        'id ? injectMemo(f) : 0',
        'id && injectEffect(f)',
        'id ??= injectAtomState(b)',
        'const { a = injectAtomInstance(b) } = id',
        'id?.list.push(injectCallback(f))',
        'id?.[injectAtomValue(b)]',
        'switch (id) { case 1: injectPromise(f) }',
        'try { f() } catch { injectOptimistic(1) }',
      ),
      ...faults(
        'inLoop',
        'for (const each of id) injectRef()',
        'for (const each in id) injectRef()',
        'for (; injectAtomValue(b); ) {}',
        'while (id) injectRef()',
        'do { injectRef() } while (id)',
      ),
      ...faults(
        'inCallback',
        'id.map(each => injectAtomValue(b, [each]))',
        'injectEffect(() => { injectRef() })',
        'return api().setExports({ read() { return injectAtomValue(b) } })',
      ),
      ...faults(
        'afterAwait',
        'await x; injectRef()',
        'if (id) await x; injectRef()',
        'injectStore(await x)',
        'for await (const each of id) {} injectRef()',
      ),
      ...faults(
        'afterReturn',
        'if (!id) return; injectRef()',
        'if (id) return 1; return injectRef()',
      ),
      ...[
        `ion('a', ${BODY})`,
        `asyncIon('a', ${BODY})`,
        `board.atom('a', ${BODY})`,
        `b.override(${BODY})`,
        `const make = ${BODY}; atom('a', make)`,
        `const injectThing = ${BODY}`,
        `const all = { injectThing: ${BODY} }`,
        `function injectBox() { return injectRef() } ${factory('if (id) injectBox()')}`,
        "import * as lib from 'ionium'; lib.atom('a', id => id && lib.injectRef())",
        "import { atom as define, injectRef as ref } from 'ionium'; define('a', id => id && ref())",
        `const { atom, injectRef } = require('ionium'); atom('a', ${BODY})`,
        `import { injectRef } from 'ionium'; import { queryAtom } from 'ionium/query'; queryAtom('a', ${BODY})`,
        "import { injectHistory } from 'ionium/history'; const injectUndo = on => on && injectHistory([])",
        `import { atom } from 'ionium'; import { injectUser } from './user'; ${factory('if (id) injectUser()')}`,
      ].map((code): Invalid => [code, 'inCondition']),
    ],
  },
  {
    valid: [factory('const ref = injectRef<number>(0)! as Ref')],
    invalid: [
      [`atom<number>('a', (${BODY}) satisfies Factory)`, 'inCondition'],
      [
        "function make(id: 1): void; function make(id: number) { if (id) injectRef() } atom('a', make)",
        'inCondition',
      ],
    ],
  },
)
