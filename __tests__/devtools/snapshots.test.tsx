/** @jest-environment jsdom */
import { act, fireEvent } from '@testing-library/react'
import { atom, ion } from 'ionium'
import { deserialize, serialize } from 'ionium/ssr'
import { all, click, ecosystem, open, texts } from './panel.js'

const countAtom = atom('count', 1)
const doubleAtom = ion('double', ({ get }) => get(countAtom) * 2)
const nameAtom = atom('name', 'Ada')
const bitsAtom = atom('bits', 5, {
  dehydrate: state => state.toString(2),
  hydrate: text => parseInt((text as string).trim(), 2),
})

/** jsdom has neither downloads nor a way to read a file's bytes, so both ends are stood in for. */
function exportText(): string {
  const blob = jest.spyOn(globalThis, 'Blob').mockImplementation(() => ({}) as Blob)
  jest.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {})
  Object.assign(URL, { createObjectURL: () => 'blob:', revokeObjectURL: () => {} })
  click('Export')
  return blob.mock.calls[0][0]![0] as string
}

async function importFile(contents: Buffer | string) {
  const file = { arrayBuffer: async () => Buffer.from(contents), name: 'saved.json' }
  await act(async () => fireEvent.change(all('[type=file]')[0], { target: { files: [file] } }))
}

test('an export has every state that can be serialised, and names the others', () => {
  ecosystem.get(doubleAtom)
  ecosystem.get(bitsAtom)
  ecosystem.get(atom('service', { call() {} }))
  open()

  expect(deserialize(exportText())).toEqual({ bits: '101', count: 1, double: 2 })
  expect(texts('[role=status]')).toEqual([
    'Exported 3 states. Left out, as not serialisable: service.',
  ])
})

test('an import restores written states, a written ion too, and leaves equal ones alone', async () => {
  const list = ecosystem.get(atom('list', [new Date(0)]))
  const instances = [
    ecosystem.getInstance(countAtom),
    ecosystem.getInstance(doubleAtom),
    ecosystem.getInstance(bitsAtom),
  ]
  instances[1].setState(100)
  open()
  const text = exportText()
  for (const instance of instances) instance.setState(9)

  await importFile(text)
  expect(instances.map(instance => instance.getState())).toEqual([1, 100, 5])
  expect(ecosystem.find('list')!.getState()).toBe(list)
})

test('an import restores undefined, except to an atom that only dehydrates to that', async () => {
  const choice = ecosystem.getInstance(atom<string | undefined>('choice', undefined))
  const secret = ecosystem.getInstance(atom('secret', 'kept', { dehydrate: () => undefined }))
  open()
  const text = exportText()
  choice.setState('a')

  await importFile(text)
  expect([choice.getState(), secret.getState()]).toEqual([undefined, 'kept'])
})

test('a state with no instance waits for it, and creates none', async () => {
  open()
  await importFile(serialize({ count: 7 }))
  expect(ecosystem.viewGraph()).toEqual({})
  expect(ecosystem.get(countAtom)).toBe(7)
})

const saved = serialize({ count: 2, name: 'Zoë' })

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${saved}`)],
  ['Windows line ends', JSON.stringify(JSON.parse(saved), null, 2).replaceAll('\n', '\r\n')],
  ['UTF-16LE', Buffer.from(`\ufeff${saved}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${saved}`, 'utf16le').swap16()],
  ['UTF-16LE and no byte-order mark', Buffer.from(saved, 'utf16le')],
  ['UTF-16BE and no byte-order mark', Buffer.from(saved, 'utf16le').swap16()],
  ['plain JSON', '{"count":2,"name":"Zoë"}'],
  [
    'plain JSON from Notepad',
    Buffer.from('\ufeff{\r\n\t"count": 2,\r\n\t"name": "Zoë"\r\n}\r\n', 'utf16le'),
  ],
])('a file with %s opens', async (_, contents) => {
  ecosystem.get(nameAtom)
  open()
  await importFile(contents)
  expect(texts('[role=status]')).toEqual(['Imported 2 states from saved.json.'])
  expect(ecosystem.get(nameAtom)).toBe('Zoë')
})

test.each([
  ['is empty', '', 'empty'],
  ['is blank', Buffer.from('\ufeff\r\n', 'utf16le'), 'empty'],
  ['is cut short', saved.slice(0, -9), 'cut short'],
  ['is a list', '[2]', 'object of states by id'],
  ['is a stored record', '{"ioniumRecord":1,"version":1,"state":[2]}', 'no snapshot'],
  ['has a damaged format number', '{"snapshot":null,"states":[]}', 'damaged'],
  ['is from a later release', '{"snapshot":2,"states":[]}', 'format 2'],
  ['is in a legacy code page', Buffer.from(saved, 'latin1'), 'Save it as UTF-8'],
  ["fails an atom's hydrate", serialize({ bits: 0, count: 2, later: 1 }), 'trim'],
  ['makes an ion throw', serialize({ count: -1, later: 1, name: 'Bo' }), 'Invalid array length'],
])('a file that %s gets a message and changes nothing', async (_, contents, message) => {
  jest.spyOn(console, 'error').mockImplementation(() => {})
  ecosystem.get(nameAtom)
  ecosystem.get(bitsAtom)
  ecosystem.get(ion('size', ({ get }) => new Array(get(countAtom)).length))
  const before = ecosystem.dehydrate()
  open()

  await importFile(contents)
  expect(texts('[role=alert]')[0]).toMatch(RegExp(`^saved.json was not imported.*${message}`))
  expect(ecosystem.dehydrate()).toEqual(before)
  expect(ecosystem.hydration).toBeUndefined()
})
