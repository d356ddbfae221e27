import { atom, createEcosystem, injectEffect, ion, type AtomGetters } from 'ionium'

const price = atom('price', 2)
const quantity = atom('quantity', 1)

/** An order whose total records its evaluations, callbacks and effects. */
function createOrder() {
  const ecosystem = createEcosystem()
  const log: string[] = []
  const total = ecosystem.getInstance(
    ion('total', ({ get }) => {
      const value = get(price) * get(quantity)
      log.push(`evaluate ${value}`)
      injectEffect(() => void log.push(`effect ${value}`), [value])
      return value
    }),
  )
  total.addDependent({ callback: (_signal, value) => log.push(`callback ${value}`) })
  ecosystem.batch(() => {})
  log.length = 0
  const setPrice = ecosystem.getInstance(price).setState
  const setQuantity = ecosystem.getInstance(quantity).setState
  return { ecosystem, log, setPrice, setQuantity, total }
}

test('a batch returns its result, and flushes all its writes together', () => {
  const { ecosystem, log, setPrice, setQuantity } = createOrder()

  const result = ecosystem.batch(() => {
    setPrice(3)
    setQuantity(4)
    return 'done'
  })

  expect(result).toBe('done')
  expect(log).toEqual(['evaluate 12', 'callback 12', 'effect 12'])
})

test('only the outermost batch flushes, and invalidations wait for it too', () => {
  const { ecosystem, log, setPrice, total } = createOrder()

  ecosystem.batch(() => {
    ecosystem.batch(() => setPrice(3))
    total.invalidate()
    log.push('end')
  })

  expect(log).toEqual(['end', 'evaluate 3', 'callback 3', 'effect 3'])
})

test('writes land and reach store subscribers at once', () => {
  const { ecosystem, log, setPrice } = createOrder()
  ecosystem.getInstance(price).store.subscribe(value => log.push(`subscriber ${value}`))

  ecosystem.batch(() => {
    setPrice(3)
    setPrice(value => value + 1)
    log.push(`read ${ecosystem.get(price)}`)
  })

  expect(log.slice(0, 3)).toEqual(['subscriber 3', 'subscriber 4', 'read 4'])
})

test('a derived value read in a batch is current, while callbacks and effects wait', () => {
  const { ecosystem, log, setPrice, setQuantity, total } = createOrder()

  ecosystem.batch(() => {
    setPrice(3)
    log.push(`read ${total.getState()}`)
    setQuantity(4)
    log.push(`read ${ecosystem.get(total)}`)
  })

  expect(log).toEqual([
    'evaluate 3',
    'read 3',
    'evaluate 12',
    'read 12',
    'callback 12',
    'effect 12',
  ])
})

test('a cached selector read in a batch is current', () => {
  const { ecosystem, setPrice, total } = createOrder()
  const withShipping = ({ get }: AtomGetters) => get(total) + 5
  ecosystem.selectors.getCache(withShipping)

  ecosystem.batch(() => {
    setPrice(10)
    expect(ecosystem.select(withShipping)).toBe(15)
  })
})

test('a write to a derived atom in a batch starts from its current state', () => {
  const { ecosystem, setPrice, total } = createOrder()

  ecosystem.batch(() => {
    setPrice(10)
    total.setState(value => value + 1)
  })

  expect(total.getState()).toBe(11)
})

test('a batch that throws flushes its writes, rethrows, and ends', () => {
  const { ecosystem, log, setPrice } = createOrder()
  const failing = () => {
    setPrice(3)
    throw new Error('declined')
  }

  expect(() => ecosystem.batch(() => ecosystem.batch(failing))).toThrow('declined')
  expect(log).toEqual(['evaluate 3', 'callback 3', 'effect 3'])

  setPrice(4)
  expect(log.slice(3)).toEqual(['evaluate 4', 'callback 4', 'effect 4'])
})

test('an inner batch that throws does not end the outer one', () => {
  const { ecosystem, log, setPrice } = createOrder()
  const failing = () => {
    throw new Error('declined')
  }

  ecosystem.batch(() => {
    expect(() => ecosystem.batch(failing)).toThrow('declined')
    setPrice(3)
    log.push('end')
  })

  expect(log).toEqual(['end', 'evaluate 3', 'callback 3', 'effect 3'])
})

test("a batch's own error wins over one from its flush", () => {
  const { ecosystem, setPrice, total } = createOrder()
  total.addDependent({
    callback: () => {
      throw new Error('from the flush')
    },
  })
  const failing = () => {
    setPrice(3)
    throw new Error('declined')
  }

  expect(() => ecosystem.batch(failing)).toThrow('declined')
})
