import { api, atom, createEcosystem, ion, setInternals, wipe } from 'ionium'

beforeEach(() => void jest.spyOn(console, 'error').mockImplementation(() => {}))
afterEach(wipe)

const wrong = (value: unknown) => value as never
const release = (ttl: unknown) =>
  createEcosystem()
    .getInstance(atom('timed', () => api(0).setTtl(wrong(ttl))))
    .addDependent()()

const circular: unknown[] = []
circular.push(circular)

test.each<[string, () => unknown]>([
  ['Every atom must have a key', () => atom(wrong(7), 0)],
  ['Ion "total" needs a factory', () => ion('total', wrong(7))],
  ['flags must be an array', () => createEcosystem({ flags: wrong('unsafe') })],
  ['overrides must be an array', () => createEcosystem().addOverrides(wrong('key'))],
  ['overrides must be an array', () => createEcosystem().removeOverrides(wrong('key'))],
  ['come from override(). Received object', () => createEcosystem().addOverrides([wrong({})])],
  ['come from override(). Received null', () => createEcosystem().addOverrides([wrong(null)])],
  ['a selector config or a cache. Received object', () => createEcosystem().select(wrong({}))],
  [
    'a selector config or a cache. Received null',
    () => createEcosystem().selectors.getCache(wrong(null)),
  ],
  [
    'Cannot make an id from circular params',
    () =>
      createEcosystem().get(
        atom('loop', (_: unknown) => 0),
        [circular],
      ),
  ],
  [
    'Atom "later" gave setPromise something that is not a promise',
    () => createEcosystem().get(atom('later', () => api(0).setPromise(wrong('soon')))),
  ],
  ['The ttl of atom "timed" must be a number, a promise or an observable', () => release('1s')],
  ['setInternals expects the result of getInternals', () => setInternals(wrong({}))],
  ['setInternals expects the result of getInternals', () => setInternals(wrong(undefined))],
])('a mistake is a TypeError that says: %s', (message, make) => {
  expect(make).toThrow(TypeError)
  expect(make).toThrow(message)
})

test('what an async onReady returns is not taken for a cleanup', () => {
  const onReady = jest.fn(async () => {})
  createEcosystem({ onReady: wrong(onReady) }).reset()
  expect(onReady).toHaveBeenCalledTimes(2)
})
