import { atom, Ecosystem, ion } from 'ionium'
import { atomComputationEffect, override, read } from 'ionium/functions'

test('an uncached selector and onReady read the function atoms of their own ecosystem', () => {
  const $rate = () => 1
  const onReady = jest.fn(() => void expect(read($rate)).toBe(2))
  const ecosystem = new Ecosystem({ onReady, overrides: [override($rate, () => 2)] })

  expect(ecosystem.select(() => read($rate))).toBe(2)
  expect(onReady).toHaveBeenCalledTimes(1)
})

test('no effect runs in the middle of an uncached selector', () => {
  const log: string[] = []
  const $traced = () => atomComputationEffect(() => void log.push('effect'))

  new Ecosystem().select(() => {
    read($traced)
    log.push('end')
  })

  expect(log).toEqual(['end', 'effect'])
})

test('a function atom follows a keyed atom that was destroyed during its first run', () => {
  jest.spyOn(console, 'error').mockImplementation(() => {})
  const count = atom('count', 0, { ttl: 0 })
  const fussy = ion('fussy', ({ get }) => {
    if (get(count) === 0) throw new Error('zero')
  })
  const $count = () => {
    const value = read(count)
    if (value === 0) expect(() => read(fussy)).toThrow('zero')
    return value
  }
  const top = ion('top', () => read($count))
  const ecosystem = new Ecosystem()

  ecosystem.get(top)
  ecosystem.getInstance(count).setState(2)

  expect(ecosystem.get(top)).toBe(2)
})

test('an ion runs again if a function atom that it has read changes later in the same run', () => {
  jest.spyOn(console, 'error').mockImplementation(() => {})
  const count = atom('count', 0, { ttl: 0 })
  const failing = ion('failing', ({ get }) => {
    throw new Error(`got ${get(count)}`)
  })
  // The failure releases `count`, which starts again from 0.
  const $count = () => {
    const value = read(count)
    if (value > 0) expect(() => read(failing)).toThrow('got 1')
    return value
  }
  const $copy = () => read($count)
  const ecosystem = new Ecosystem()
  ecosystem.getInstance(count).setState(1)

  expect(ecosystem.get(ion('both', () => [read($count), read($copy)]))).toEqual([0, 0])
})
