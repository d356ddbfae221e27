/** @jest-environment jsdom */
import { type ReactNode } from 'react'
import {
  atom,
  AtomProvider,
  EcosystemProvider,
  useAtomContext,
  useAtomInstance,
  useAtomValue,
} from 'ionium/react'
import { Catch } from './support/components.js'
import { perform, show, showHook, text } from './support/page.js'
import { remoteAtom } from './support/requests.js'
import { dependentsOf, ecosystem, nodeIds, takeLogs } from './support/sandbox.js'

const form = atom('form', (name: string) => name)
const formNamed = (name: string) => ecosystem.getInstance(form, [name])

const FormName = () => <p>{useAtomContext(form)?.getState() ?? 'none'}</p>

async function errorFrom(ui: ReactNode) {
  const onError = jest.fn()
  await show(<Catch onError={onError}>{ui}</Catch>)
  return onError.mock.calls[0][0]
}

describe('AtomProvider', () => {
  test('gives each descendant the nearest instance of a key', async () => {
    const locale = atom('locale', 'en')
    const Locale = () => <p>{useAtomContext(locale, true).getState()}</p>
    await show(
      <AtomProvider instances={[formNamed('outer'), ecosystem.getInstance(locale)]}>
        <AtomProvider instance={formNamed('inner')}>
          <FormName />
          <Locale />
        </AtomProvider>
        <FormName />
      </AtomProvider>,
    )
    expect(text()).toBe('inner en outer')
  })

  test('lets the last entry of a list win', async () => {
    await show(
      <AtomProvider instances={[formNamed('first'), formNamed('last')]}>
        <FormName />
      </AtomProvider>,
    )
    expect(text()).toBe('last')
  })

  test.each(['plain', '__proto__', 'constructor'])('matches templates by the key %s', async key => {
    const namesake = atom(key, 'namesake')
    const Reader = () => <p>{useAtomContext(namesake)?.getState() ?? 'none'}</p>
    await show(
      <AtomProvider instance={formNamed('other')}>
        <Reader />
        <AtomProvider instance={ecosystem.getInstance(atom(key, 'provided'))}>
          <Reader />
        </AtomProvider>
      </AtomProvider>,
    )
    expect(text()).toBe('none provided')
  })

  test('does not reach into another ecosystem', async () => {
    await show(
      <AtomProvider instance={formNamed('outer')}>
        <EcosystemProvider>
          <FormName />
        </EcosystemProvider>
      </AtomProvider>,
    )
    expect(text()).toBe('none')
  })

  test('just renders its children for an empty list', async () => {
    await show(
      <AtomProvider instances={[]}>
        <FormName />
      </AtomProvider>,
    )
    expect(text()).toBe('none')
  })

  test('throws when it is given neither prop', async () => {
    const error = await errorFrom(<AtomProvider {...({} as any)} />)
    expect(error).toBeInstanceOf(Error)
    expect(error.message).toMatch(/AtomProvider.*requires.*prop/s)
  })
})

describe('useAtomContext with no instance provided', () => {
  test('returns undefined, and creates nothing', async () => {
    const { renders } = await showHook(() => [useAtomContext(form), useAtomContext(form, false)])
    expect(renders).toEqual([[undefined, undefined]])
    expect(nodeIds()).toEqual([])
  })

  test('falls back to the instance for the given params', async () => {
    const { latest } = await showHook(() => useAtomContext(form, ['fallback']))
    expect(latest()).toBe(formNamed('fallback'))
    expect(dependentsOf(latest().id)).toEqual([])
  })

  test('throws when one is required', async () => {
    const Field = () => <p>{useAtomContext(form, true).id}</p>
    const error = await errorFrom(<Field />)
    expect(error).toBeInstanceOf(ReferenceError)
    expect(error.message).toContain('No atom instance was provided')
    expect(error.message).toContain('form')
  })
})

describe('useAtomContext with an instance provided', () => {
  test('prefers it to the fallback params', async () => {
    const Field = () => <p>{useAtomContext(form, ['fallback']).getState()}</p>
    await show(
      <AtomProvider instance={formNamed('login')}>
        <Field />
      </AtomProvider>,
    )
    expect(text()).toBe('login')
    expect(nodeIds()).toEqual(['form-["login"]'])
  })

  test('adds no dependency, and renders only for a different instance', async () => {
    const Field = jest.fn(FormName)
    const field = <Field />
    const page = (name: string) => (
      <AtomProvider instances={[formNamed(name)]}>{field}</AtomProvider>
    )
    await show(page('login'))
    await perform(() => formNamed('login').setState('edited'))
    await show(page('login'))
    expect(Field).toHaveBeenCalledTimes(1)
    expect(dependentsOf('form-["login"]')).toEqual([])

    await show(page('signup'))
    expect(text()).toBe('signup')
  })

  test('never suspends', async () => {
    const [user] = remoteAtom('user')
    const Status = () => <p>status: {useAtomContext(user, true).getState().status}</p>
    await show(
      <AtomProvider instance={ecosystem.getInstance(user)}>
        <Status />
      </AtomProvider>,
    )
    expect(text()).toBe('status: loading')
  })

  test('subscribes through another hook, and follows the provider through a reset', async () => {
    const Field = () => <p>{useAtomValue(useAtomContext(form, true))}</p>
    const field = <Field />
    const Form = () => (
      <AtomProvider instance={useAtomInstance(form, ['login'])}>{field}</AtomProvider>
    )
    await show(<Form />)
    await perform(() => formNamed('login').setState('edited'))
    expect(text()).toBe('edited')
    await perform(() => ecosystem.reset())
    expect(text()).toBe('login')
  })

  test('returns a destroyed one as it is, and says so', async () => {
    const instance = formNamed('login')
    instance.setState('last words')
    instance.destroy()
    await show(
      <AtomProvider instance={instance}>
        <FormName />
      </AtomProvider>,
    )
    expect(text()).toBe('last words')
    const logs = takeLogs()
    expect(logs).toEqual([expect.stringContaining('A destroyed atom instance was provided')])
    expect(logs[0]).toContain(instance.id)
  })
})
