/** @jest-environment jsdom */
import {
  atom,
  createEcosystem,
  Ecosystem,
  EcosystemProvider,
  getEcosystem,
  injectEffect,
  useAtomInstance,
  useAtomSelector,
  useAtomState,
  useAtomValue,
  useEcosystem,
  wipe,
} from 'ionium/react'
import { createGate, Loading, Value } from './support/components.js'
import { advance, perform, show, showRoot, text, unmount } from './support/page.js'
import { dependentsOf, ecosystem, nodeIds } from './support/sandbox.js'

const theme = atom('theme', 'light')

let provided: Ecosystem

function Theme() {
  provided = useEcosystem()
  return <Value of={theme} />
}

const app = (props: Parameters<typeof EcosystemProvider>[0] = {}, key?: string) => (
  <EcosystemProvider key={key} {...props}>
    <Theme />
  </EcosystemProvider>
)

describe('with no provider', () => {
  test('hooks work in the global ecosystem', async () => {
    await showRoot(<Theme />)
    expect(provided).toBe(getEcosystem('@@global'))
    expect(provided).toBe(createEcosystem({ id: '@@global' }))

    await perform(() => provided.getInstance(theme).setState('dark'))
    expect(text()).toBe('dark')
  })

  test('the global ecosystem keeps its state from one root to the next', async () => {
    await showRoot(<Theme />)
    await perform(() => provided.getInstance(theme).setState('dark'))
    unmount()
    await showRoot(<Theme />)
    expect(text()).toBe('dark')
  })

  test.each([
    ['wipe()', () => wipe()],
    ['destroy(true)', () => provided.destroy(true)],
  ])('%s empties the global ecosystem in place', async (_, clear) => {
    await showRoot(<Theme />)
    const original = provided
    await perform(() => original.getInstance(theme).setState('dark'))
    await perform(clear)
    expect(text()).toBe('light')

    unmount()
    await showRoot(<Theme />)
    expect(provided).toBe(original)
    expect(getEcosystem('@@global')).toBe(original)
  })
})

describe('the provided ecosystem', () => {
  test('comes from the nearest provider', async () => {
    await show([
      <Value key="outer" of={theme} />,
      app({ overrides: [theme.override('dark')] }, 'a'),
    ])
    expect(text()).toBe('light dark')
    expect(provided).not.toBe(ecosystem)
  })

  test.each([
    ['registered', () => ecosystem],
    ['unregistered', () => new Ecosystem({})],
    ['destroyed', () => (ecosystem.destroy(), ecosystem)],
    ['a namesake of another', () => new Ecosystem({ id: ecosystem.id })],
  ])('is the very object that was passed, when that is %s', async (_, create) => {
    const passed = create()
    await showRoot(app({ ecosystem: passed }))
    await perform(() => passed.getInstance(theme).setState('dark'))
    expect(provided).toBe(passed)
    expect(text()).toBe('dark')
  })

  test('is built from the config props', async () => {
    const onReady = jest.fn()
    const config = { id: 'shop', context: { tenant: 7 }, flags: ['beta'], atomDefaults: { ttl: 5 } }
    await showRoot(app({ ...config, onReady, overrides: [theme.override('dark')] }))
    expect(text()).toBe('dark')
    expect(provided).toBe(getEcosystem('shop'))
    expect(provided).toMatchObject(config)
    expect(onReady).toHaveBeenCalledTimes(1)
  })

  test('is the registered one for a known id, whose own config wins', async () => {
    await showRoot(app({ id: ecosystem.id, overrides: [theme.override('dark')] }))
    expect(provided).toBe(ecosystem)
    expect(text()).toBe('light')
    unmount()
    expect(getEcosystem(ecosystem.id)).toBe(ecosystem)
  })

  test('is shared by providers that mount together with one new id', async () => {
    await showRoot([app({ id: 'shop' }, 'a'), app({ id: 'shop' }, 'b')])
    await perform(() => getEcosystem('shop')!.getInstance(theme).setState('dark'))
    expect(text()).toBe('dark dark')
  })

  test('ignores new config props until the id changes', async () => {
    await showRoot(app({ id: 'one', overrides: [theme.override('dark')] }))
    await showRoot(app({ id: 'one', overrides: [theme.override('sepia')] }))
    expect(text()).toBe('dark')
    await showRoot(app({ id: 'two', overrides: [theme.override('sepia')] }))
    expect(text()).toBe('sepia')
  })

  test('stays the same across renders of a provider with no props', async () => {
    await showRoot(app())
    const first = provided
    await showRoot(app())
    expect(provided).toBe(first)
    expect(getEcosystem(first.id)).toBe(first)
  })

  test('exists even if the provider has no children', async () => {
    await showRoot(<EcosystemProvider id="shop" />)
    expect(getEcosystem('shop')).toBeInstanceOf(Ecosystem)
  })

  test('is registered, and starts its effects, only once the provider commits', async () => {
    const { Gate, open } = createGate()
    const connect = jest.fn()
    const socket = atom('socket', () => (injectEffect(connect, []), 'online'))
    await showRoot(
      <Loading>
        <EcosystemProvider id="shop">
          <Value of={socket} />
          <Gate />
        </EcosystemProvider>
      </Loading>,
    )
    await advance(1000)
    expect(getEcosystem('shop')).toBeUndefined()
    expect(connect).not.toHaveBeenCalled()

    await perform(open)
    await advance()
    expect(getEcosystem('shop')!.find(socket)).toBeDefined()
    expect(connect).toHaveBeenCalledTimes(1)
  })

  test('takes every hook with it when it changes', async () => {
    const other = createEcosystem({ overrides: [theme.override('dark')] })
    function Reader() {
      const values = [
        useAtomValue(theme),
        useAtomState(theme)[0],
        useAtomInstance(theme).getState(),
        useAtomSelector(({ get }) => get(theme)),
      ]
      return <p>{[...new Set(values)].join()}</p>
    }
    const children = <Reader />
    await show(children)
    await showRoot(<EcosystemProvider ecosystem={other}>{children}</EcosystemProvider>)
    expect(text()).toBe('dark')
    expect(dependentsOf('theme')).toEqual([])
    expect(nodeIds()).toEqual(['theme'])
    expect(dependentsOf('theme', other)).toHaveLength(4)

    await perform(() => other.getInstance(theme).setState('sepia'))
    await perform(() => ecosystem.getInstance(theme).setState('left behind'))
    expect(text()).toBe('sepia')
  })
})

describe('destruction', () => {
  test('needs force while any provider is mounted', async () => {
    await showRoot([app({ ecosystem }, 'a'), app({ ecosystem }, 'b')])
    await showRoot([app({ ecosystem }, 'a')])
    const instance = ecosystem.getInstance(theme)
    ecosystem.destroy()
    expect(instance.status).toBe('Active')

    await perform(() => ecosystem.destroy(true))
    expect(instance.status).toBe('Destroyed')
  })

  test('is left to the owner of an ecosystem that was passed in', async () => {
    await show(<Theme />)
    unmount()
    expect(nodeIds()).toEqual(['theme'])
    ecosystem.destroy()
    expect(nodeIds()).toEqual([])
  })

  test.each([
    ['the provider made', () => ({ id: 'shop' })],
    ['asks for it', () => ({ ecosystem: createEcosystem({ id: 'shop', destroyOnUnmount: true }) })],
  ])('comes with the last unmount, for an ecosystem that %s', async (_, createProps) => {
    const props = createProps()
    await showRoot([app(props, 'a')])
    await showRoot([app(props, 'a'), app(props, 'b')])
    const instance = provided.getInstance(theme)
    await showRoot([app(props, 'b')])
    expect(instance.status).toBe('Active')

    unmount()
    expect(instance.status).toBe('Destroyed')
    expect(getEcosystem('shop')).toBeUndefined()
  })

  test('comes when the provider switches to another ecosystem', async () => {
    const cleanup = jest.fn()
    await showRoot(app({ id: 'shop', onReady: () => cleanup }))
    await showRoot(app({ ecosystem }))
    expect(getEcosystem('shop')).toBeUndefined()
    expect(cleanup).toHaveBeenCalledTimes(1)
  })

  test('is turned off by destroyOnUnmount={false}', async () => {
    await showRoot(app({ id: 'shop', destroyOnUnmount: false }))
    unmount()
    expect(nodeIds(getEcosystem('shop')!)).toEqual(['theme'])
  })

  test('spares an ecosystem that one commit passes to another provider', async () => {
    await showRoot(app({ id: 'shop' }, 'a'))
    await perform(() => provided.getInstance(theme).setState('dark'))
    await showRoot(app({ id: 'shop' }, 'b'))
    expect(getEcosystem('shop')).toBe(provided)
    expect(text()).toBe('dark')
  })
})
