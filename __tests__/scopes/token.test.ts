import {
  api,
  atom,
  createEcosystem,
  createStore,
  defineScope,
  injectStore,
  ion,
  token,
} from 'ionium'

const http = token<() => string>('http')

test('one that nothing provides names itself, who asked, and the cure', () => {
  jest.spyOn(console, 'error').mockImplementation(() => {})
  const user = ion('user', ({ get }) => get(http)())
  const page = ion('page', ({ get }) => get(user))
  expect(() => createEcosystem().get(page)).toThrow(
    /token "http".*"page" -> "user" -> "http".*provide\(value\)/,
  )
})

test('provide takes a function as a value, and a store or an api as a result', () => {
  const count = token<number>('count')
  const fetch = () => 'real'
  const ecosystem = createEcosystem({
    overrides: [http.provide(fetch), count.provide(createStore(null, 1))],
  })
  expect([ecosystem.get(http), ecosystem.get(count)]).toEqual([fetch, 1])
  ecosystem.addOverrides([count.provide(api(2).setExports({ name: 'two' }))])
  expect(ecosystem.getInstance(count).exports.name).toBe('two')
})

test.each([
  ['provide', (secret: any) => secret.provide('own')],
  [
    'a factory with injectors',
    (secret: any) => secret.override(() => injectStore('own', { hydrate: true })),
  ],
  ['a plain atom', () => atom('secret', 'own')],
])('with %s, no snapshot takes or sets it, in a scope too', (_, override) => {
  const secret = token<string>('secret')
  const scoped = defineScope<number>('user').adopt(secret).in(1)
  const ecosystem = createEcosystem({ overrides: [override(secret)] })
  for (let pass = 0; pass < 2; pass++) {
    ecosystem.hydrate({ secret: 'sent', [scoped.key]: 'sent' })
    expect([ecosystem.get(secret), ecosystem.get(scoped)]).toEqual(['own', 'own'])
  }
  expect([ecosystem.dehydrate(), ecosystem.dehydrate({ transform: false })]).toEqual([{}, {}])
})
