/** @jest-environment jsdom */
import { act } from '@testing-library/react'
import { useState } from 'react'
import {
  atom,
  type AtomGetters,
  useAtomInstance,
  useAtomSelector,
  useAtomValue,
} from 'ionium/react'
import { collectGarbage } from '../support/collectGarbage.js'
import { show, text, unmount } from './support/page.js'
import { ecosystem, nodeIds } from './support/sandbox.js'

/** Counts the properties and collection entries that can be reached from `roots`. */
function countEntries(...roots: object[]) {
  const reached = new Set(roots)
  let count = 0
  for (const object of reached) {
    const entries =
      object instanceof Map || object instanceof Set ? [...object.entries()].flat() : []
    for (const key of Reflect.ownKeys(object)) {
      entries.push(Object.getOwnPropertyDescriptor(object, key)!.value)
    }
    count += entries.length
    for (const entry of entries) if (entry && typeof entry === 'object') reached.add(entry)
  }
  return count
}

test('a reader that cycles through 10,000 ttl: 0 family members leaves nothing behind', async () => {
  const row = atom('row', (index: number) => index, { ttl: 0 })
  const cell = atom('cell', (index: number, _column: string) => index, { ttl: 0 })
  const search = atom('search', (query: { page: number }) => query.page, { ttl: 0 })
  const resultsAt = ({ get }: AtomGetters, page: number) => get(search, [{ page }])
  const instances: WeakRef<object>[] = []
  let goTo!: (index: number) => void
  function Pager() {
    const [index, setIndex] = useState(0)
    goTo = setIndex
    instances.push(new WeakRef(useAtomInstance(row, [index])))
    return <p>{`${useAtomValue(cell, [index, 'name'])} ${useAtomSelector(resultsAt, index)}`}</p>
  }
  async function visit(from: number, to: number) {
    await show(<Pager />)
    for (let index = from; index <= to; index++) act(() => goTo(index))
    expect(text()).toBe(`${to} ${to}`)
    expect(nodeIds()).toHaveLength(4)
    unmount()
    return countEntries(ecosystem, row, cell, search)
  }

  const afterTen = await visit(1, 10)
  expect(await visit(11, 10_000)).toBeLessThanOrEqual(afterTen)
  expect(nodeIds()).toEqual([])
  await collectGarbage()
  // React itself may remember its latest renders.
  expect(instances.filter(instance => instance.deref()).length).toBeLessThan(10)
}, 120_000)
