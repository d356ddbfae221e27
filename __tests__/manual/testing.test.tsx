/** @jest-environment jsdom */
import { act, render } from '@testing-library/react'
import type { Ecosystem } from 'ionium'
import { StrictMode, Suspense, useEffect, type ReactNode } from 'react'
import { isolateTests, pageText } from './driving'
import { createLoader, ionium, query } from './loader'
import { filesOf } from './pages'

const { api, asyncIon, atom, createEcosystem, EcosystemProvider, settle } = ionium
const { useAtomData, useAtomState, useAtomValue } = ionium

const files = filesOf('docs/testing.md')
const load = createLoader(files)
const { settleScreen } = load('settleScreen')

isolateTests()

describe("the guide's own tests", () => {
  load('createTestEcosystem')
  for (const name of files.keys()) if (name.includes('.test.')) load(name)

  test('may end while suspended, with no warning', () => {
    const { Shelf } = load('Shelf')
    const listSkus = () => new Promise(() => {})
    show(load('createTestEcosystem').createTestEcosystem({ listSkus }), <Shelf />)
    expect(pageText()).toBe('')
  })
})

const show = (ecosystem: Ecosystem, children: ReactNode) =>
  render(
    <StrictMode>
      <EcosystemProvider ecosystem={ecosystem}>
        <Suspense>{children}</Suspense>
      </EcosystemProvider>
    </StrictMode>,
  )

type Answer = (level: number) => Promise<number>

const answerToken = ionium.token<Answer>('answer')
const later: Answer = level => new Promise(resolve => setTimeout(resolve, 5, level))

const levelQuery = query.queryAtom('levelQuery', ({ get }, level: number) => ({
  queryKey: [level],
  queryFn: () => get(answerToken)(level),
}))
const levelIon = asyncIon('levelIon', ({ get }, level: number) => get(answerToken)(level))
const levelGate = ionium.ion('levelGate', ({ get }, level: number) =>
  api(true).setPromise(get(answerToken)(level)),
)
const levelMutation = query.mutationAtom('levelMutation', ({ get }, level: number) => ({
  mutationFn: () => get(answerToken)(level),
}))

/** Each hook asks for a level, and returns whether that has answered. */
const hooks = {
  'queries that suspend': function useQuery(level: number) {
    return useAtomData(levelQuery, [level]) === level
  },
  'queries that do not suspend': function useStatus(level: number) {
    return useAtomValue(levelQuery, [level], { suspend: false }).isSuccess
  },
  'async ions': function useIon(level: number) {
    return useAtomData(levelIon, [level]) === level
  },
  'promises that change no state': function useGate(level: number) {
    return useAtomValue(levelGate, [level])
  },
  'mutations that effects start': function useMutation(level: number) {
    const [{ isSuccess }, { mutate }] = useAtomState(levelMutation, [level])
    useEffect(() => mutate(), [mutate])
    return isSuccess
  },
}

function Waterfall({ depth, useLevel }: { depth: number; useLevel: (level: number) => boolean }) {
  if (!useLevel(depth)) return null
  return depth === 1 ? 'Bottom' : <Waterfall depth={depth - 1} useLevel={useLevel} />
}

const clocks: [name: string, install: () => unknown, answer: Answer][] = [
  ['real timers', () => {}, later],
  ['real timers and instant answers', () => {}, async level => level],
  ['fake timers', () => jest.useFakeTimers(), async level => level],
  ['fake timers that advance', () => jest.useFakeTimers({ advanceTimers: true }), later],
]

describe.each(clocks)('with %s, settleScreen', (_name, install, answer) => {
  describe.each(Object.entries(hooks))('follows %s', (_kind, useLevel) => {
    test.each([1, 2, 12])('to a depth of %i', async depth => {
      install()
      const ecosystem = createEcosystem({ overrides: [answerToken.provide(answer)] })
      show(ecosystem, <Waterfall depth={depth} useLevel={useLevel} />)

      await settleScreen(ecosystem)
      expect(pageText()).toBe('Bottom')
    })
  })
})

test('one settle in an act stops short of a waterfall', async () => {
  const ecosystem = createEcosystem({ overrides: [answerToken.provide(later)] })
  show(ecosystem, <Waterfall depth={4} useLevel={hooks['queries that do not suspend']} />)

  await act(() => settle(ecosystem))
  expect(pageText()).toBe('')
})

test('an aborted settleScreen names the atoms that hang', async () => {
  const ecosystem = createEcosystem()
  ecosystem.getInstance(atom('stuck', () => api(new Promise(() => {}))))

  await expect(settleScreen(ecosystem, { signal: AbortSignal.timeout(10) })).rejects.toThrow(
    'Still pending: "stuck"',
  )
})
