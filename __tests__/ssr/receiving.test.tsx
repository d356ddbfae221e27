/** @jest-environment jsdom */
import { act } from '@testing-library/react'
import { hydrateRoot, type Root } from 'react-dom/client'
import { renderToPipeableStream } from 'react-dom/server'
import { atom, createEcosystem, EcosystemProvider, wipe, type Ecosystem } from 'ionium/react'
import { createStateScripts, pipeWithState, receiveState, type CustomTypes } from 'ionium/ssr'
import { Client, until } from './support/client.js'
import { createShop } from './support/shop.js'

let ecosystem: Ecosystem
let root: Root | undefined
let problems: unknown[]

const onWindowError = (event: ErrorEvent) => (event.preventDefault(), problems.push(event.message))

beforeEach(() => {
  Reflect.deleteProperty(window, '$ionium')
  document.body.innerHTML = '<div></div>'
  ecosystem = createEcosystem()
  problems = []
  window.addEventListener('error', onWindowError)
  // React's own scripts reveal a boundary in the next frame.
  window.requestAnimationFrame = callback => window.setTimeout(callback)
})

afterEach(() => {
  act(() => root?.unmount())
  root = undefined
  wipe()
  expect(problems).toEqual([])
})

const container = () => document.body.firstElementChild!

/** Adds HTML to the page as a parser would, running its scripts. */
function arrive(html: string) {
  const template = Object.assign(document.createElement('template'), { innerHTML: html })
  for (const node of [...template.content.childNodes]) {
    const isScript = node.nodeName === 'SCRIPT'
    const text = node.textContent
    container().append(isScript ? Object.assign(document.createElement('script'), { text }) : node)
  }
}

/** The script that a server sends for these states. */
function scriptOf(states: Record<string, unknown>, types?: CustomTypes) {
  const server = createEcosystem({ ssr: true })
  for (const [key, state] of Object.entries(states)) server.get(atom(key, state))
  return `<script>${createStateScripts(server, { types })()!.dangerouslySetInnerHTML.__html}</script>`
}

describe('a streamed page', () => {
  async function open() {
    // One process plays both sides here, and React objects to two renderers sharing a context.
    jest.spyOn(console, 'error').mockImplementation(message => {
      if (!/multiple renderers|not wrapped in act/.test(message)) problems.push(message)
    })
    const server = { ...createShop(), ecosystem: createEcosystem({ ssr: true }) }
    const client = new Client()
    const page = (
      <EcosystemProvider ecosystem={server.ecosystem}>
        <server.Shop />
      </EcosystemProvider>
    )
    pipeWithState(renderToPipeableStream(page), client, server.ecosystem)
    await until(() => client.html)
    const shell = client.html
    server.requests[0].resolve('figs')
    await until(() => client.closed)

    const shop = createShop()
    const app = (
      <EcosystemProvider ecosystem={ecosystem}>
        <shop.Shop />
      </EcosystemProvider>
    )
    const start = () =>
      act(async () => {
        receiveState(ecosystem)
        root = hydrateRoot(container(), app, { onRecoverableError: error => problems.push(error) })
      })
    async function finish() {
      arrive(client.html.slice(shell.length))
      const paragraph = document.querySelector('p')!
      await until(() => paragraph.closest('main') || !paragraph.isConnected)
      return paragraph
    }

    // React gives up on a boundary that is still missing when the document has loaded.
    jest.spyOn(document, 'readyState', 'get').mockReturnValue('loading')
    arrive(shell)
    return { ...shop, finish, start }
  }

  const hydrated = (element: Element) => until(() => Object.keys(element).length || problems.length)

  test('hydrates and fetches nothing, if the app starts after the last boundary', async () => {
    const page = await open()
    const paragraph = await page.finish()
    await page.start()
    await hydrated(paragraph)

    expect(document.querySelector('p')).toBe(paragraph)
    expect(page.requests).toEqual([])
  })

  test('hydrates a late boundary in place, though the shell has written what it reads', async () => {
    const page = await open()
    await page.start()
    act(() => void ecosystem.getInstance(page.currencyAtom).setState('CHF'))
    expect(document.querySelector('main')!.textContent).toBe('CHFloading')

    const paragraph = await page.finish()
    await until(() => paragraph.textContent === 'figs in CHF' || problems.length)

    expect(document.querySelector('p')).toBe(paragraph)
    expect(page.requests).toEqual([])
  })
})

describe('receiveState', () => {
  const seatsAtom = atom('seats', 0)

  test('takes the parts from before it was called and after, in order', () => {
    arrive(scriptOf({ seats: 1 }) + scriptOf({ seats: 2 }))
    expect(receiveState(ecosystem).get(seatsAtom)).toBe(2)

    arrive(scriptOf({ seats: 3 }))
    expect(ecosystem.get(seatsAtom)).toBe(3)
  })

  test('leaves no element in the page', () => {
    arrive(scriptOf({ seats: 1 }))
    expect(container().innerHTML).toBe('')
  })

  test('never sets an instance that the browser has written, even before the call', () => {
    const rowAtom = atom('row', 'A')
    ecosystem.getInstance(rowAtom).setState('B')
    receiveState(ecosystem).getInstance(seatsAtom).setState(9)

    arrive(scriptOf({ meal: 'fish', row: 'C', seats: 1 }))

    expect(
      [rowAtom, seatsAtom, atom('meal', '')].map(each => ecosystem.get(each as never)),
    ).toEqual(['B', 9, 'fish'])
  })

  test('applies nothing again when it is called again', () => {
    arrive(scriptOf({ seats: 1 }))
    receiveState(ecosystem).getInstance(seatsAtom).destroy()

    expect(receiveState(ecosystem).get(seatsAtom)).toBe(0)
  })

  test('gives a second ecosystem its own copy of everything', () => {
    const [listAtom, second] = [atom('list', [0]), createEcosystem()]
    arrive(scriptOf({ list: [1] }))
    for (const each of [ecosystem, second]) receiveState(each)
    arrive(scriptOf({ seats: 2 }))

    expect(ecosystem.get(listAtom)).not.toBe(second.get(listAtom))
    expect(second.get(listAtom)).toEqual([1])
    expect([ecosystem.get(seatsAtom), second.get(seatsAtom)]).toEqual([2, 2])
  })

  test('reads custom types', () => {
    class Pair {}
    const types = {
      Pair: { is: (v: object) => v instanceof Pair, encode: () => 2, decode: Number },
    }
    arrive(scriptOf({ seats: new Pair() }, types))

    expect(receiveState(ecosystem, { types }).get(seatsAtom)).toBe(2)
  })

  test('hydrates nothing from a damaged part, and goes on with the next', () => {
    receiveState(ecosystem)
    arrive(scriptOf({ seats: 1, row: 'C' }).replace('"row":2', '"row":7'))
    expect(problems.splice(0)).toEqual([expect.stringContaining('Cannot read the snapshot')])
    expect(ecosystem.get(seatsAtom)).toBe(0)

    arrive(scriptOf({ seats: 2 }))
    expect(ecosystem.get(seatsAtom)).toBe(2)
  })

  test("leaves a server's ecosystem alone", () => {
    arrive(scriptOf({ seats: 1 }))
    expect(receiveState(createEcosystem({ ssr: true })).get(seatsAtom)).toBe(0)
  })
})
