/** @jest-environment jsdom */
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query'
import { act, cleanup, render, waitFor } from '@testing-library/react'
import { type ReactNode, startTransition, StrictMode, Suspense } from 'react'
import {
  atom,
  createEcosystem,
  type Ecosystem,
  EcosystemProvider,
  retryFailed,
  useAtomData,
  useAtomValue,
} from 'ionium/react'
import { mutationAtom, queryAtom, queryClientAtom } from 'ionium/query'
import { Catch } from '../react/support/components.js'
import { Api } from './Api.js'

let api: Api
let client: QueryClient
let ecosystem: Ecosystem
const Fallback = jest.fn(() => null)

beforeEach(async () => {
  api = await new Api().start()
  client = new QueryClient({ defaultOptions: { queries: { retry: false, staleTime: 60_000 } } })
  ecosystem = createEcosystem({ overrides: [queryClientAtom.override(client)] })
  Fallback.mockClear()
})
afterEach(() => {
  cleanup()
  ecosystem.destroy()
  client.clear()
  api.stop()
})

const page = atom('page', 1)
const optionsFor = (number: number) => ({
  queryFn: () => api.fetch(`${number}`),
  queryKey: [number],
})
const list = queryAtom('list', ({ get }) => optionsFor(get(page)))
const List = () => useAtomData(list)

const app = (children: ReactNode, key = 0) => (
  <StrictMode>
    <QueryClientProvider client={client}>
      <EcosystemProvider ecosystem={ecosystem}>
        <Catch key={key}>
          <Suspense fallback={<Fallback />}>{children}</Suspense>
        </Catch>
      </EcosystemProvider>
    </QueryClientProvider>
  </StrictMode>
)
const shows = (text: string) => waitFor(() => expect(document.body.textContent).toBe(text))
const show = (children: ReactNode) => act(async () => render(app(children), { onCaughtError() {} }))

test('one client serves useQuery and queryAtom at once', async () => {
  const Theirs = () => useQuery(optionsFor(1)).data
  await show([<Theirs key="a" />, ' ', <List key="b" />])
  await shows('1#1 1#1')
  await act(() => client.invalidateQueries())
  await shows('1#2 1#2')
  expect(api.requests).toHaveLength(2)
})

test('a background refetch, its failure, and a key change in a transition show no fallback', async () => {
  await show(<List />)
  await shows('1#1')
  Fallback.mockClear()
  api.failing.add('1')
  await act(() => client.invalidateQueries())

  await act(async () => startTransition(() => void ecosystem.getInstance(page).setState(2)))
  expect(document.body.textContent).toBe('1#1')
  await shows('2#1')
  expect(api.requests).toEqual(['1', '1', '2'])
})

test('an error that leaves no data is thrown, and one retry recovers', async () => {
  jest.spyOn(console, 'error').mockImplementation(() => {})
  api.failing.add('1')
  const { rerender } = await show(<List />)
  await shows('failed')
  api.failing.clear()
  await act(async () => {
    retryFailed(ecosystem)
    rerender(app(<List />, 1))
  })
  await shows('1#2')
})

test('a disabled query and a mutation do not suspend, and only the query has no data to give', async () => {
  jest.spyOn(console, 'error').mockImplementation(() => {})
  const off = queryAtom('off', () => ({ ...optionsFor(0), enabled: false }))
  const save = mutationAtom('save', () => ({ mutationFn: () => api.fetch('save') }))
  const States = () => `${useAtomValue(off).status} ${useAtomValue(save).status} `
  const Data = () => useAtomData(off)
  await show([
    <States key="a" />,
    <Catch key="b">
      <Data />
    </Catch>,
  ])
  await shows('pending idle failed')

  api.failing.add('save')
  await act(async () => ecosystem.getInstance(save).exports.mutate())
  await shows('pending error failed')
  expect(Fallback).not.toHaveBeenCalled()
})
