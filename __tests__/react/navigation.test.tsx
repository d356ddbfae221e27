/** @jest-environment jsdom */
import {
  Activity,
  type ReactNode,
  startTransition,
  StrictMode,
  Suspense,
  useLayoutEffect,
  useMemo,
  useState,
} from 'react'
import {
  api,
  atom,
  EcosystemProvider,
  injectAtomValue,
  injectMemo,
  injectPromise,
  ion,
  type Snapshot,
  useAtomInstance,
  useAtomSelector,
  useAtomValue,
  useEcosystem,
} from 'ionium/react'
import { Catch, createGate, Data, Loading, Value } from './support/components.js'
import { perform, showRoot, text } from './support/page.js'
import { deferred, remoteAtom } from './support/requests.js'
import { ecosystem, takeLogs } from './support/sandbox.js'

const product = atom('product', { name: 'nothing' })
const cart = atom('cart', [] as string[])
const label = ion('label', ({ get }) => get(product).name.toUpperCase())
const Product = () => <p>{useAtomValue(product).name}</p>
const success = (data: unknown) => ({
  data,
  isError: false,
  isLoading: false,
  isSuccess: true,
  status: 'success',
})

const lamp = { cart: ['pen'], product: { name: 'Lamp' } }
const desk = { product: { name: 'Desk' } }

type PageProps = { children: ReactNode; snapshot: Snapshot }

const Direct = ({ children, snapshot }: PageProps) => (
  <EcosystemProvider snapshot={snapshot} ecosystem={useEcosystem()}>
    {children}
  </EcosystemProvider>
)
const Copying = ({ children, snapshot }: PageProps) => (
  <Direct snapshot={useMemo(() => ({ ...snapshot }), [snapshot])}>{children}</Direct>
)

let navigate: (page: ReactNode) => Promise<void>

function Router({ header }: { header: ReactNode }) {
  const [page, setPage] = useState<ReactNode>()
  navigate = next => perform(() => startTransition(() => setPage(next)))
  return (
    <EcosystemProvider ecosystem={ecosystem}>
      {header}
      <Suspense fallback={<p>fallback</p>}>{page}</Suspense>
    </EcosystemProvider>
  )
}

const start = (header?: ReactNode) =>
  showRoot(
    <StrictMode>
      <Router header={header} />
    </StrictMode>,
  )

describe.each([
  ['a provider for each page', Direct, true],
  ['a wrapper that copies the snapshot', Copying, true],
  ['one provider for all pages', Direct, false],
])('with %s', (_, Page, isKeyed) => {
  const page = (snapshot: { product: { name: string } }, children: ReactNode = <Product />) => (
    <Page key={isKeyed ? snapshot.product.name : ''} snapshot={snapshot}>
      {children}
    </Page>
  )

  test("Back brings the page's data again, but not over what the user has changed since", async () => {
    await start(<Value of={cart} />)
    await navigate(page(lamp))
    await perform(() => ecosystem.getInstance(cart).setState(['ink']))
    await navigate(page(desk))
    expect(text()).toBe('ink Desk')
    await navigate(page(lamp))
    expect(text()).toBe('ink Lamp')
    await navigate(page(desk))
    expect(text()).toBe('ink Desk')
  })

  test('a pending navigation changes nothing, and an abandoned one leaves nothing', async () => {
    const { Gate } = createGate()
    await start(<Product />)
    await navigate(page(lamp))
    await navigate(
      page({ ...desk, label: 'DESK!' } as typeof desk, [
        <Value key="a" of={label} />,
        <Gate key="b" />,
      ]),
    )
    await perform(() => ecosystem.getInstance(cart).setState([]))
    expect([text(), ecosystem.get(product).name]).toEqual(['Lamp Lamp', 'Lamp'])

    await navigate(page(lamp, <Value of={label} />))
    expect(text()).toBe('Lamp LAMP')
  })

  test('no render of the new page has the old data, and its effects find the new data applied', async () => {
    const seen = new Set<string>()
    const loud = atom('loud', () => {
      const { name } = injectAtomValue(product)
      return injectMemo(() => `${name}!`, [name])
    })
    function Details() {
      const inline = useAtomSelector(({ get }) => get(product).name.length)
      seen.add([useAtomValue(product).name, useAtomValue(label), useAtomValue(loud), inline].join())
      useLayoutEffect(() => void seen.add(ecosystem.get(label)), [])
      return null
    }
    await start([<Value key="a" of={label} />, <Value key="b" of={loud} />])
    await navigate(page(lamp))
    await navigate(page({ product: { name: 'Chair' } }, <Details />))
    expect([...seen]).toEqual(['Chair,CHAIR,Chair!,5', 'CHAIR'])
    expect(text()).toBe('CHAIR Chair!')
  })

  test('a new atom starts from the snapshot, and makes its request once', async () => {
    const asked: string[] = []
    const response = deferred<string>()
    const reviews = ion('reviews', ({ get }) => (asked.push(get(label)), api(response.promise)))
    await start(<Product />)
    await navigate(page(lamp))
    await navigate(page(desk, <Data of={reviews} />))
    expect(text()).toBe('Lamp Lamp')
    await perform(() => response.resolve('Sturdy'))
    expect([text(), asked]).toEqual(['Desk Sturdy', ['DESK']])
  })

  test('a selector or an ion that needs the new data does not fail on the old', async () => {
    const size = ({ get }: any) => get(product).sizes.length
    const first = ion('first', ({ get }) => (get(product) as any).sizes[0])
    const Size = () => <p>{useAtomSelector(size)}</p>
    await start(<Product />)
    await navigate(page(lamp))
    const shirt = { product: { name: 'Shirt', sizes: ['S'] } }
    await navigate(page(shirt, [<Size key="a" />, <Value key="b" of={first} />]))
    expect(text()).toBe('Shirt 1 S')
  })

  test('a component that reads an instance or the ecosystem directly is right before paint', async () => {
    const Live = () => <p>{useAtomInstance(product).getState().name}</p>
    const Whole = () => <p>{useEcosystem().get(product).name}</p>
    await start()
    await navigate(page(lamp))
    await navigate(page(desk, [<Live key="a" />, <Whole key="b" />]))
    expect(text()).toBe('Desk Desk')
  })

  test('Back brings the data of a request that the other page has made again', async () => {
    const requests: ReturnType<typeof deferred<string>>[] = []
    const price = ion('price', ({ get }) => {
      get(product)
      return api(requests[requests.push(deferred<string>()) - 1].promise)
    })
    const [cheap, dear] = [
      { ...lamp, price: success('9') },
      { ...desk, price: success('90') },
    ]
    await start()
    await navigate(page(cheap, <Data of={price} />))
    await navigate(page(dear, <Data of={price} />))
    await perform(() => requests.at(-1)!.resolve('91'))
    expect(text()).toBe('91')
    await navigate(page(cheap, <Data of={price} />))
    expect(text()).toBe('9')
  })
})

test('an entry that still waits is dropped once another page has changed its inputs', async () => {
  await start()
  await navigate(
    <Direct key="a" snapshot={{ ...lamp, label: 'LAMP!' }}>
      <Product />
    </Direct>,
  )
  await navigate(
    <Direct key="b" snapshot={desk}>
      <Value of={label} />
    </Direct>,
  )
  expect(text()).toBe('DESK')
})

test('a reset is newer than the snapshot of the page that stays', async () => {
  await start()
  await navigate(
    <Direct snapshot={lamp}>
      <Product />
    </Direct>,
  )
  await perform(() => ecosystem.reset())
  await navigate(
    <Direct snapshot={{ ...lamp }}>
      <Product />
    </Direct>,
  )
  expect(text()).toBe('nothing')
})

;(Activity ? test : test.skip)(
  'a page in an Activity is applied when it is revealed, and never while hidden',
  async () => {
    const pages = [lamp, desk].map(snapshot => (
      <Suspense key="">
        <Direct snapshot={snapshot}>
          <Value of={label} />
        </Direct>
      </Suspense>
    ))
    const reveal = (index: number) =>
      navigate(
        pages.map((page, at) => (
          <Activity key={at} mode={at === index ? 'visible' : 'hidden'}>
            {page}
          </Activity>
        )),
      )
    await start(<Product />)
    const seen = []
    for (const index of [0, 1, 0, 1]) {
      await reveal(index)
      seen.push(text())
    }
    expect(seen).toEqual(['Lamp LAMP', 'Desk DESK', 'Lamp LAMP', 'Desk DESK'])
  },
)

describe.each([
  ['api(promise)', () => remoteAtom('stock'), success('12 left')],
  ...[false, true].map(dataOnly => {
    function create() {
      const requests = [deferred<string>()]
      return [
        atom('stock', () => injectPromise(() => requests[0].promise, [], { dataOnly })),
        requests,
      ] as const
    }
    return [
      `injectPromise, dataOnly: ${dataOnly}`,
      create,
      dataOnly ? '12 left' : success('12 left'),
    ] as const
  }),
])('a successful entry for %s', (_, create, state) => {
  const Stock = ({ of }: { of: any }) => {
    const value: any = useAtomValue(of, [])
    return <p>{value.data ?? value}</p>
  }
  const shop = (stock: unknown) => (
    <Direct key="shop" snapshot={{ stock: state }}>
      <Catch>
        <Stock of={stock} />
      </Catch>
    </Direct>
  )

  test.each(['resolve', 'reject'] as const)(
    'outlasts an older request that goes on to %s',
    async end => {
      const [stock, requests] = create()
      await start()
      await navigate(
        <Loading>
          <Stock of={stock} />
        </Loading>,
      )
      await navigate(shop(stock))
      expect(text()).toBe('12 left')
      await perform(() => requests[0][end]('older'))
      expect(text()).toBe('12 left')
    },
  )

  test('outlasts an older request that answers while the navigation is pending', async () => {
    const [stock, requests] = create()
    const { Gate, open } = createGate()
    await start()
    await navigate(
      <Loading>
        <Stock of={stock} />
      </Loading>,
    )
    await navigate([shop(stock), <Gate key="gate" />])
    await perform(() => requests[0].resolve('older'))
    await perform(open)
    expect(text()).toBe('12 left')
  })

  test('ends an error', async () => {
    const [stock, requests] = create()
    await start()
    await navigate(
      <Catch>
        <Loading>
          <Stock of={stock} />
        </Loading>
      </Catch>,
    )
    await perform(() => requests[0].reject(new Error('offline')))
    expect(text()).toBe('failed')
    takeLogs()
    await navigate(shop(stock))
    expect(text()).toBe('12 left')
  })
})
