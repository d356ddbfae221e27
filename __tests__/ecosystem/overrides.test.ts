import { atom, createEcosystem, ion } from 'ionium'
import type { Ecosystem } from 'ionium'

const hostAtom = atom('host', 'live')
const portAtom = atom('port', 443)
const urlAtom = ion('url', ({ get }, path: string) => `${get(hostAtom)}:${get(portAtom)}/${path}`)
const testHost = hostAtom.override('test')
const testPort = portAtom.override(8080)

let ecosystem: Ecosystem

beforeEach(() => {
  jest.useFakeTimers()
  ecosystem = createEcosystem()
})
afterEach(() => {
  ecosystem.destroy()
  jest.useRealTimers()
})

test('configured overrides replace atoms by key, in that ecosystem only', () => {
  const sandbox = createEcosystem({ overrides: [testHost, atom('port', 1)] })

  expect(sandbox.get(urlAtom, ['a'])).toBe('test:1/a')
  expect(sandbox.getInstance(hostAtom).template).toBe(testHost)
  expect(Object.keys(sandbox.overrides)).toEqual(['host', 'port'])
  expect(sandbox.overrides.host).toBe(testHost)
  expect(ecosystem.get(urlAtom, ['a'])).toBe('live:443/a')
  expect(ecosystem.overrides).toEqual({})
  sandbox.destroy()
})

test('flags are checked on the override, not on the atom it replaces', () => {
  const consoleError = jest.spyOn(console, 'error').mockImplementation(() => {})
  const overrides = [atom('feed', 'fake'), atom('host', 'remote', { flags: ['network'] })]
  const sandbox = createEcosystem({ flags: [], overrides })

  sandbox.get(atom('feed', 'live', { flags: ['network'] }))
  expect(consoleError).not.toHaveBeenCalled()

  sandbox.get(hostAtom)
  expect(consoleError).toHaveBeenCalledTimes(1)
  sandbox.destroy()
})

test('addOverrides merges, and dependents move to the replacements at the next flush', () => {
  const callback = jest.fn()
  ecosystem.getInstance(urlAtom, ['a']).addDependent({ callback })
  const host = ecosystem.getInstance(hostAtom)
  ecosystem.addOverrides([testHost])
  expect(host.status).toBe('Destroyed')

  ecosystem.addOverrides([testPort])
  jest.runAllTimers()

  expect(Object.keys(ecosystem.overrides)).toEqual(['host', 'port'])
  expect(callback.mock.calls).toEqual([['Updated', 'test:8080/a', expect.anything()]])
})

test('addOverrides destroys every instance of a family, and nothing else', () => {
  for (const path of ['a', 'b']) ecosystem.getInstance(urlAtom, [path]).addDependent()
  ecosystem.getInstance(atom('urls', 0))
  ecosystem.addOverrides([urlAtom.override((_, path) => `file/${path}`)])

  expect(Object.keys(ecosystem.findAll())).toEqual(['host', 'port', 'urls'])
  expect(ecosystem.get(urlAtom, ['b'])).toBe('file/b')
})

test('setOverrides replaces the set, and destroys instances with old or new keys', () => {
  ecosystem.addOverrides([testHost])
  const url = ecosystem.getInstance(urlAtom, ['a'])
  ecosystem.setOverrides([testPort])

  expect(Object.keys(ecosystem.overrides)).toEqual(['port'])
  expect(Object.keys(ecosystem.findAll())).toEqual([url.id])
  jest.runAllTimers()
  expect(url.getState()).toBe('live:8080/a')
})

test('removeOverrides takes templates or keys, and brings the originals back', () => {
  ecosystem.addOverrides([testHost, testPort, atom('user', 'guest')])
  const url = ecosystem.getInstance(urlAtom, ['a'])
  ecosystem.removeOverrides([hostAtom, 'port'])
  jest.runAllTimers()

  expect(Object.keys(ecosystem.overrides)).toEqual(['user'])
  expect(url.getState()).toBe('live:443/a')
})

test('removeOverrides spares atoms whose key merely contains the text', () => {
  ecosystem.addOverrides([testPort])
  for (const template of [portAtom, atom('report', 0), atom('PORT', 0)]) ecosystem.get(template)
  ecosystem.removeOverrides(['port'])

  expect(Object.keys(ecosystem.findAll())).toEqual(['PORT', 'report'])
})

test('a read straight after an override is current', () => {
  const url = ecosystem.getInstance(urlAtom, ['a'])
  const cache = ecosystem.selectors.getCache(({ get }) => get(url).length)

  ecosystem.addOverrides([testPort])
  expect(ecosystem.select(cache)).toBe('live:8080/a'.length)

  ecosystem.addOverrides([testHost])
  expect(url.getState()).toBe('test:8080/a')
})

test.each(['__proto__', 'constructor'])('an atom called %s can be overridden', key => {
  const template = atom(key, 'real')
  expect(ecosystem.get(template)).toBe('real')

  ecosystem.addOverrides([template.override('fake')])
  expect(Object.keys(ecosystem.overrides)).toEqual([key])
  expect(ecosystem.get(template)).toBe('fake')

  ecosystem.removeOverrides([key])
  expect(ecosystem.get(template)).toBe('real')
})
