/** @jest-environment jsdom */
import { createEcosystem } from 'ionium'
import { storageAtom } from 'ionium/persist'
import { endOfTick, open, recordOf, SlowStorage, takeMessages } from './support.js'

const announce = (key: string | null, newValue: string | null, storageArea = localStorage) =>
  dispatchEvent(new StorageEvent('storage', { key, newValue, storageArea }))

function writeInOtherTab(text: string) {
  localStorage.setItem('prefs', text)
  announce('prefs', text)
}

describe('the default storage', () => {
  const refuse = () => {
    throw new DOMException('Refused.')
  }

  test('is localStorage, even when that is full', () => {
    localStorage.setItem('prefs', recordOf('dark'))
    jest.spyOn(Storage.prototype, 'setItem').mockImplementation(refuse)
    expect(open('light').getState()).toBe('dark')
  })

  test('is memory where localStorage is denied', async () => {
    const denial = jest.spyOn(window, 'localStorage', 'get').mockImplementation(refuse)
    const ecosystem = createEcosystem()
    open('light', {}, ecosystem).setState('dark')
    await endOfTick()
    denial.mockRestore()
    expect(ecosystem.get(storageAtom).getItem('prefs')).toBe(recordOf('dark'))
    expect(localStorage).toHaveLength(0)
  })
})

describe('pagehide', () => {
  test('makes a waiting write at once', () => {
    open('light', { sync: false }).setState('dark')
    dispatchEvent(new Event('pagehide'))
    expect(localStorage.getItem('prefs')).toBe(recordOf('dark'))
  })

  test('starts the write to a slow storage with no read before it', async () => {
    const storage = new SlowStorage()
    const { setState } = open('light', { storage })
    await storage.drain()
    setState('dark')
    dispatchEvent(new Event('pagehide'))
    expect(storage.waiting.map(({ method }) => method)).toEqual(['setItem'])
    await storage.drain()
    expect(storage.disk.writes).toEqual([recordOf('dark')])
  })
})

describe('a change in another tab', () => {
  test('arrives migrated, and is not written back', async () => {
    const instance = open('light', { migrate: theme => `old ${theme}`, version: 2 })
    writeInOtherTab(recordOf('dark'))
    expect(instance.getState()).toBe('old dark')
    await endOfTick()
    expect({ ...localStorage }).toEqual({ prefs: recordOf('dark') })
  })

  test("does not hide a subscriber's own write", async () => {
    const { store } = open('light')
    store.subscribe(theme => theme === 'dark' && store.setState('darker'))
    writeInOtherTab(recordOf('dark'))
    await endOfTick()
    expect(localStorage.getItem('prefs')).toBe(recordOf('darker'))
  })

  test.each([false, true])('loses to a later write here (stored by then: %p)', async isStored => {
    const instance = open('light')
    localStorage.setItem('prefs', recordOf('dark'))
    instance.setState('blue')
    if (isStored) await endOfTick()
    announce('prefs', recordOf('dark'))
    await endOfTick()
    expect([instance.getState(), { ...localStorage }]).toEqual([
      'blue',
      { prefs: recordOf('blue') },
    ])
  })

  test('wins over an earlier write that failed here', async () => {
    const instance = open('light')
    jest.spyOn(Storage.prototype, 'setItem').mockImplementationOnce(() => {
      throw new Error('Full.')
    })
    instance.setState('blue')
    await endOfTick()
    expect(takeMessages()).toHaveLength(1)

    writeInOtherTab(recordOf('dark'))
    instance.destroy()
    expect([instance.getState(), localStorage.getItem('prefs')]).toEqual(['dark', recordOf('dark')])
  })

  test.each([
    ['damaged', '{', /cannot be used/],
    ['newer', recordOf('blue', 2), /newer release/],
  ])('that is %s is reported, and the state stays', (_, text, message) => {
    localStorage.setItem('prefs', recordOf('dark'))
    const instance = open('light')
    writeInOtherTab(text)
    expect([instance.getState(), takeMessages()]).toEqual([
      'dark',
      [expect.stringMatching(message)],
    ])
  })

  test.each([
    ['removes the key', 'prefs'],
    ['clears the storage', null],
  ])('that %s restores the initial state', async (_, key) => {
    localStorage.setItem('prefs', recordOf('dark'))
    const instance = open('light')
    localStorage.clear()
    announce(key, null)
    await endOfTick()
    expect([instance.getState(), localStorage.length]).toEqual(['light', 0])
  })

  test('is caught up with when the page returns from the back/forward cache', () => {
    const instance = open('light')
    localStorage.setItem('prefs', recordOf('dark'))
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))
    expect(instance.getState()).toBe('dark')
  })

  test('is ignored if it is to another key or another storage area', () => {
    const instance = open('light')
    localStorage.setItem('prefs', recordOf('dark'))
    announce('other', recordOf('dark'))
    announce('prefs', recordOf('dark'), sessionStorage)
    announce(null, null, sessionStorage)
    expect(instance.getState()).toBe('light')
  })

  test('is ignored with sync: false', () => {
    const instance = open('light', { sync: false })
    writeInOtherTab(recordOf('dark'))
    expect(instance.getState()).toBe('light')
  })
})

test('a destroyed instance leaves no listener on the window', () => {
  const added = jest.spyOn(window, 'addEventListener')
  const removed = jest.spyOn(window, 'removeEventListener')
  open('light').destroy()
  expect(added).toHaveBeenCalled()
  expect(removed.mock.calls).toEqual(added.mock.calls)
})
