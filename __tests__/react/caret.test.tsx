/** @jest-environment jsdom */
import { atomAction, atomReducer, atomState, read } from 'ionium/functions'
import {
  atom,
  injectStore,
  useAtom,
  useAtomSelector,
  useAtomState,
  useReadAtom,
  useSelector,
  zeduxTypes,
} from 'ionium/react'
import { atom as standalone, createStore } from 'ionium/standalone'
import { show } from './support/page.js'
import { ecosystem } from './support/sandbox.js'

type Field = readonly [string, (text: string) => unknown]

const keyed = atom('keyed', 'ac')
const injected = atom('injected', () => injectStore('ac'))
const value = standalone('ac')
const store = createStore({
  context: 'ac',
  on: { set: (_, event: { text: string }) => event.text },
})
const $state = () => atomState('ac')
const $derived = () => read($state)
const $reduced = () => atomReducer((_: string, text: string) => text, 'ac')
function $action() {
  const [text, setText] = atomState('ac')
  atomAction(setText, [])
  return text
}
const setLater = (template: typeof keyed) => (text: string) =>
  ecosystem.getInstance(template).setState(text, zeduxTypes.batch)

test.each<[string, () => Field]>([
  ['a keyed atom', () => useAtomState(keyed)],
  ['the batch meta', () => [useAtomState(keyed)[0], setLater(keyed)]],
  [
    'the batch meta and a selector',
    () => [useAtomSelector(({ get }) => get(injected)), setLater(injected)],
  ],
  ['atomState', () => useReadAtom($state)],
  ['atomState and a derived atom', () => useReadAtom($derived)],
  ['atomReducer', () => useReadAtom($reduced)],
  ['an action', () => useAtom($action)],
  ['a standalone atom', () => [useSelector(value), value.set]],
  ['an event store', () => [useSelector(store).context, text => store.trigger.set({ text })]],
])('a controlled input keeps its caret with %s', async (_, useField) => {
  function Input() {
    const [text, setText] = useField()
    return <input value={text} onChange={event => setText(event.target.value)} />
  }
  await show([<Input key="first" />, <Input key="second" />])
  const input = document.querySelectorAll('input')[1]

  // Outside `act`, which would put off the render that this test is about.
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false })
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(input, 'abc')
  input.setSelectionRange(2, 2)
  input.dispatchEvent(new Event('input', { bubbles: true }))
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

  expect([input.value, input.selectionStart]).toEqual(['abc', 2])
})
