import { Component, Suspense, useEffect, useTransition } from 'react'
import { queryAtom } from 'ionium/query'
import {
  asyncIon,
  atom,
  EcosystemProvider,
  retryFailed,
  useAtomData,
  useAtomState,
} from 'ionium/react'

const queryFor = ({ context }, path) => ({
  queryFn: async () => {
    const response = await fetch(`${context.origin}/api/${path}`)
    if (!response.ok) throw new Error(`${response.status}`)
    return response.text()
  },
  queryKey: [path],
  retry: false,
  staleTime: 60_000,
})

const pageAtom = atom('page', 1)
const userAtom = queryAtom('user', ({ ecosystem }) => queryFor(ecosystem, 'user'))
const ordersAtom = queryAtom('orders', ({ ecosystem, get, need }) =>
  queryFor(ecosystem, `orders-${need(userAtom).split('#')[0]}-${get(pageAtom)}`),
)
const labelAtom = asyncIon('label', async ({ need }) => need(ordersAtom).toUpperCase())

function Orders() {
  const [, { refetch }] = useAtomState(ordersAtom)
  const [page, setPage] = useAtomState(pageAtom)
  const [isPending, startTransition] = useTransition()
  useEffect(() => void (document.body.dataset.live = 'yes'), [])

  return (
    <>
      <h1>{useAtomData(labelAtom)}</h1>
      <button onClick={() => refetch()}>Refresh</button>
      <button onClick={() => startTransition(() => void setPage(page + 1))}>
        {isPending ? 'Wait' : 'Next'}
      </button>
    </>
  )
}

class Boundary extends Component {
  state = {}
  static getDerivedStateFromError = error => ({ error })

  retry = () => {
    retryFailed(this.props.ecosystem)
    this.setState({ error: undefined })
  }

  render() {
    return this.state.error ? <button onClick={this.retry}>Retry</button> : this.props.children
  }
}

export function Page({ ecosystem }) {
  return (
    <html>
      <head>
        <link href="data:," rel="icon" />
      </head>
      <body>
        <EcosystemProvider ecosystem={ecosystem}>
          <Boundary ecosystem={ecosystem}>
            <Suspense fallback={<progress />}>
              <Orders />
            </Suspense>
          </Boundary>
        </EcosystemProvider>
      </body>
    </html>
  )
}
