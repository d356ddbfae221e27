import { checkRule, IMPORTS, type Invalid } from './checkRule.js'

const factory = (body: string) => `ion('a', ({ get }, id) => { const user = get(b); ${body} })`

/** `code` has `DEPS` for the array, which is `before`, and `after` once the suggestion is taken. */
function lacks(code: string, missing: string, before = '[]', after = `[${missing}]`): Invalid {
  const output = IMPORTS + code.replace('DEPS', after)
  const suggestions = [{ data: { missing }, messageId: 'add', output }]
  return [code.replace('DEPS', before), { messageId: 'missing', suggestions }]
}
const effect = (use: string, before = '') =>
  factory(`${before}; injectEffect(() => { ${use} }, DEPS)`)
const passes = (use: string, before = '', deps = '[]') => effect(use, before).replace('DEPS', deps)

checkRule(
  'injector-deps',
  {
    valid: [
      passes('log(user)', '', '[user]'),
      passes('log(user.address.city)', '', '[user?.address]'),
      passes("log(user['name'])", '', '[user.name]'),
      passes('log(user)', '', 'deps'),
      passes('log(user)', '', '[...deps]'),
      passes('log(user)', '', 'undefined'),
      passes('log(id, id.part, get(b), window, api)'),
      passes('const user = 1; log(user)'),
      passes('log(part, url, size)', 'const { part } = id, url = `/${id}`, size = -2 * 3'),
      passes('store.setState(ref.current)', 'const store = injectStore(), ref = injectRef()'),
      passes('log(a, c)', 'const [a, c] = [injectStore(), injectRef()]'),
      "atom('a', withLogging(id => injectEffect(() => log(id), [])))",
      passes('setState(1)', 'const { setState } = injectStore()'),
      passes('self.invalidate(); again()', 'const self = injectSelf(), again = injectInvalidate()'),
      passes('all.get(b); select(s)', 'const all = injectAtomGetters(), { select } = all'),
      passes('set(1); add()', 'const [, set] = injectAtomState(b), { add } = set'),
      passes('set(1)', 'const [, set] = injectAtomState(atoms.b, [])'),
      passes('propose(f, p)', 'const [, propose] = injectOptimistic(user)'),
      passes('log(store)', 'const { store } = injectPromise(f, [user])'),
      passes('log(cache)', 'const cache = injectMemo(() => new Map(), [])'),
      passes('ping()', 'function ping() { pong(id) } const pong = () => ping()'),
      passes('last = 1', 'let last'),
      factory('injectEffect(() => log(user))'),
      factory('const run = () => log(user); injectEffect(run, [run]); injectEffect(run, [user])'),
      factory('const walk = injectCallback(node => walk(node, user), [user])'),
      "const define = config => atom('a', () => injectEffect(() => log(config), []))",
      "function make(id) { injectEffect(() => log(id), []) } atom('a', make)",
      'b.override((getters, id) => injectMemo(() => getters.get(c, [id]), []))',
      "import { injectEffect } from 'ionium'; import { injectImmerStore } from 'ionium/immer'; function injectA() { const s = injectImmerStore(); injectEffect(() => log(s), []) }",
      "import { injectEffect } from 'other'; function injectA(id) { injectEffect(() => log(id), []) }",
    ],
    invalid: [
      ...['injectCallback', 'injectEffect', 'injectMemo', 'injectPromise'].map(name =>
        lacks(factory(`${name}(async function () { log(user) }, DEPS)`), 'user'),
      ),
      lacks(effect('log(user.name, user?.address.city)'), 'user.name, user?.address.city'),
      lacks(effect('log(user.name, user, user.age)'), 'user'),
      lacks(effect('user.tags.join()'), 'user.tags'),
      lacks(effect('user.visits++; user.name = 1'), 'user'),
      lacks(effect('log(user[id], user.current)'), 'user'),
      lacks(effect('return () => log({ user })'), 'user'),
      lacks(effect('log(user)'), 'user', '[user.name]', '[user.name, user]'),
      lacks(effect('log(user)'), 'user', '[(id), /* why */]', '[(id), user, /* why */]'),
      lacks(effect('log(value)', 'const value = injectRef().current'), 'value'),
      lacks(effect('log(state)', 'const state = injectStore().getState()'), 'state'),
      lacks(effect('log(promise)', 'const { promise } = injectSelf()'), 'promise'),
      lacks(effect('set(n)', 'const [n, set] = injectAtomState(b)'), 'n'),
      lacks(effect('set(1)', 'const [, set] = injectAtomState(b, [user])'), 'set'),
      lacks(effect('set(1)', 'const [, set] = injectAtomState(user)'), 'set'),
      lacks(effect('log(store)', 'let store = injectStore(); if (user) store = other'), 'store'),
      lacks(effect('log(id)', 'id = user.id'), 'id'),
      lacks(effect('log(url)', 'const url = `/${id}/${user}`'), 'url'),
      lacks(effect('save()', 'const save = () => log(user)'), 'save'),
      lacks(effect('log(options)', 'const options = { user }'), 'options'),
      lacks(factory('const run = () => log(user); injectEffect(run, DEPS)'), 'user'),
      lacks('function injectLog(text) { injectEffect(() => log(text), DEPS) }', 'text'),
      lacks('function injectRun(run) { injectEffect(run, DEPS) }', 'run'),
      lacks("asyncIon('a', ({ get, signal }) => injectMemo(() => f(get, signal), DEPS))", 'signal'),
      [
        factory('injectEffect(() => log(later), []); const later = get(c)'),
        { data: { missing: 'later', name: 'injectEffect' }, messageId: 'missing', suggestions: [] },
      ],
    ],
  },
  {
    valid: [
      passes('log(user!.name)', '', '[user.name] as const'),
      passes('const copy: typeof user | Row | typeof user.name = f()', 'type Row = number'),
      passes('log(ref)', 'const ref = injectRef<number>() as Ref'),
    ],
    invalid: [
      lacks(effect('log(user!.name)'), 'user!.name'),
      lacks(effect('log(user as User)'), 'user', '[] as const', '[user] as const'),
    ],
  },
)
