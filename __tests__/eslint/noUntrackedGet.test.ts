import { checkRule, type Invalid } from './checkRule.js'

const inAsync = (body: string) => `ion('a', async ({ get, getInstance, select }) => { ${body} })`
const inIon = (body: string) => `ion('a', ({ get }) => { ${body} })`
const LATE = 'async () => { await x; return get(b) }'
const FACTORY = 'async ({ get }) => { await x; return get(b) }'

checkRule(
  'no-untracked-get',
  {
    valid: [
      ...[
        'const id = get(b); await load(id)',
        'await load(get(b))',
        'await get(b)',
        'if (x) await y; else get(b)',
        'return x ? await y : get(b)',
        'if (x) return await y; return get(b)',
        'if (x) { await y; throw new Error() } get(b)',
        'switch (x) { case 1: await y; break; default: get(b) }',
        'for (const id of get(b)) await load(id)',
        'for await (const id of get(b)) log(id)',
        'await x; map.get(b); return () => get(b)',
        'await Promise.all(ids.map(id => load(get(b, [id]))))',
      ].map(inAsync),
      ...[
        `return api(0).setExports({ save: ${LATE} })`,
        `const save = ${LATE}; return api(0).setExports({ go: () => save() })`,
        `injectEffect(${LATE}, [])`,
        `injectEffect(() => { (${LATE})() }, [])`,
        `return injectCallback(${LATE}, [])`,
        `void (${LATE})()`,
        'return injectPromise(async () => load(get(b)), [])',
        'const loop = async () => { await loop(); get(b) }',
      ].map(inIon),
      `asyncIon('a', ${FACTORY})`,
      `board.asyncIon('a', ${FACTORY})`,
      `asyncIon('a', ({ get }) => injectPromise(${LATE}, []))`,
      `const a = asyncIon('a', f); a.override(${FACTORY})`,
      `imported.override(${FACTORY})`,
      `atom('a', ${FACTORY})`,
      "ion('a', async ({ ecosystem }) => { await x; ecosystem.get(b) })",
      "async function load(get) { await x; get(b) } asyncIon('a', ({ get }) => load(get))",
      `import { queryAtom } from 'ionium/query'; queryAtom('a', ({ get }) => ({ queryFn: ${LATE} }))`,
      "import { atom } from 'jotai'; atom(async get => { await x; get(b) })",
    ],
    invalid: [
      ...[
        'await x; get(b)',
        'await x; getInstance(b)',
        'await x; select(s)',
        'get(b, [await x])',
        'if (await x) get(b)',
        'if (x) await y; get(b)',
        'for (const id of ids) { get(b); await y }',
        'for await (const id of ids) get(b)',
        'try { return await x } catch { get(b) }',
        'switch (x) { case 1: await y; default: get(b) }',
        'return (await x).map(id => get(b, [id]))',
        'const read = () => get(b); await x; return read()',
      ].map(inAsync),
      ...[
        `return api((${LATE})())`,
        `const load = ${LATE}; return api(load())`,
        `const load = ${LATE}; const promise = load().then(f); return api(promise)`,
        `const load = ${LATE}; return api(0).setPromise(load())`,
        `return api(Promise.all(ids.map(${LATE})))`,
        `return api(injectMemo(${LATE}, []))`,
        `return injectPromise(${LATE}, [])`,
        `const load = ${LATE}; return injectPromise(load, [])`,
        `const load = ${LATE}; return injectPromise(() => load(), [])`,
      ].map(inIon),
      "ion('a', async getters => { await x; getters.get(b) })",
      "ion('a', async ({ get: read }) => { await x; read(b) })",
      "atom('a', async () => { const { get } = injectAtomGetters(); await x; get(b) })",
      `function injectUser() { const { get } = injectAtomGetters(); return injectPromise(${LATE}) }`,
      `ion('a', withLogging(${FACTORY}))`,
      `const make = ${FACTORY}; board.ion('a', make)`,
      `const a = board.ion('a', f); a.in(1).override(${FACTORY})`,
      `imported.override(({ get }) => api((${LATE})()))`,
      "async function load({ get }) { await x; get(b) } ion('a', getters => api(load(getters)))",
    ].map((code): Invalid => [code, 'untracked']),
  },
  {
    valid: ["asyncIon('a', async ({ get }: AsyncGetters) => { await x; get(b) })"],
    invalid: [
      [inIon(`return api((${LATE})() as Promise<number>)`), 'untracked'],
      ["ion('a', async function (this: void, { get }: G) { await x; get(b) })", 'untracked'],
    ],
  },
)
