import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { atom, createEcosystem } from 'ionium'
import { deserialize, serialize } from 'ionium/ssr'

/** Pages that hold this text are in caches somewhere. Never write it again: add a new fixture. */
const frozen = readFileSync(join(__dirname, 'fixtures/snapshot-1.txt'), 'utf8')
const types = {
  Money: { is: () => false, encode: () => 0, decode: (cents: number) => `${cents} cents` },
}

test.each([
  ['as it was written', frozen],
  ['with a byte-order mark and Windows line ends', `\ufeff\r\n${frozen.trim()}\r\n`],
  ['after a formatter has been over it', JSON.stringify(JSON.parse(frozen), null, '\t')],
])('a snapshot in format 1 opens %s', (_, text) => {
  const snapshot = deserialize(text, { types })
  const { user } = snapshot

  expect(Object.entries(snapshot)).toStrictEqual([
    ['user', { name: 'Inès </script>\u2028', self: user, since: new Date(1_893_553_445_678) }],
    ['orders-["open",2]', new Map([[7n, { by: user, total: '1250 cents' }]])],
    ['__proto__', new Set(['a'])],
    ['odd', [undefined, NaN, -0, Infinity, null]],
    ['sparse', Object.assign([], { 99: true })],
    ['pattern', /a+/gi],
    ['bytes', new Uint8Array([1, 2, 255])],
    ['failure', expect.objectContaining({ message: 'Too far', name: 'RangeError' })],
  ])
})

test('state goes from one ecosystem to another as text', () => {
  const seenAtom = atom('__proto__', new Map<string, Date>())
  const [server, browser] = [createEcosystem({ ssr: true }), createEcosystem({ ssr: true })]
  server.getInstance(seenAtom).setState(new Map([['intro', new Date(5)]]))

  browser.hydrate(deserialize(serialize(server.dehydrate())))

  expect(browser.get(seenAtom)).toEqual(new Map([['intro', new Date(5)]]))
})

test('a newer format is refused, with both numbers', () => {
  expect(() => deserialize('{"snapshot":2,"states":[{}]}')).toThrow(
    /snapshot: it has format 2, and this release reads up to 1\. Upgrade/,
  )
})

test.each([
  '',
  'null',
  '{"cart":1}',
  '{"snapshot":1}',
  '{"snapshot":"1","states":[{}]}',
  '{"snapshot":1,"states":[[]]}',
  '{"snapshot":1,"states":[{"good":1,"bad":9},true]}',
  '{"snapshot":1,"states":[{"__proto__":1},{}]}',
  undefined as never,
])('%p is refused as a snapshot', text => {
  expect(() => deserialize(text)).toThrow(/^Cannot read the snapshot: /)
})

test('reading evaluates no code', () => {
  const code = 'globalThis.wasRun = true'
  expect(() => deserialize(`(${code})`)).toThrow('snapshot')
  expect(() => deserialize(`{"snapshot":1,"states":[{"a":1},["Function","${code}"]]}`)).toThrow()
  expect(globalThis).not.toHaveProperty('wasRun')
})

test('only a plain object is taken as a snapshot', () => {
  expect(() => serialize(createEcosystem({ ssr: true }))).toThrow('must be a plain object')
})
