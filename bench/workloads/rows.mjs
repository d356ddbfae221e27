import '../harness/dom.mjs'
import { setTimeout } from 'node:timers/promises'
import { createElement, memo } from 'react'
import { createRoot } from 'react-dom/client'
import { unstable_IdlePriority, unstable_scheduleCallback } from 'scheduler'
import { expectEqual } from '../harness/check.mjs'
import { time } from '../harness/time.mjs'

const ROWS = 5000

/** Updates of one row in a round, which is otherwise too short beside its check. */
const SINGLE_UPDATES = 20

const reactIsIdle = () =>
  new Promise(resolve => unstable_scheduleCallback(unstable_IdlePriority, resolve))

/** An unmounted list with state of its own, in which each row starts by showing its id. */
function createList(createRows) {
  const { dispose, setAll, setOne, useRow, wrap } = createRows()
  const container = document.createElement('ul')
  const root = createRoot(container)
  let renders = 0

  const Row = memo(function Row({ id }) {
    renders++
    return createElement('li', null, useRow(id))
  })
  const List = () => Array.from({ length: ROWS }, (_, id) => createElement(Row, { id, key: id }))

  /** Waits for the render, its effects, and any render that those effects ask for. */
  async function settle() {
    await reactIsIdle()
    let rendersBefore
    do {
      rendersBefore = renders
      await reactIsIdle()
    } while (renders !== rendersBefore)
  }

  const settled =
    action =>
    (...args) => {
      action(...args)
      return settle()
    }
  const unmount = settled(() => root.unmount())

  return {
    mount: settled(() => root.render(wrap(createElement(List)))),
    setAll: settled(setAll),
    setOne: settled(setOne),
    unmount,

    /** Releases the list's state too, so that the next list starts from nothing. */
    async discard() {
      await unmount()
      dispose?.()
    },

    /** Checks every row's text, and that no render was left for after the clock stopped. */
    async expect(values) {
      const rendersOnTheClock = renders
      const shown = Array.from(container.childNodes, row => row.textContent)
      expectEqual('the number of rows', shown.length, values.length)
      shown.forEach((text, id) => expectEqual(`row ${id}`, text, String(values[id])))

      await setTimeout(1)
      await settle()
      expectEqual('the number of late renders', renders - rendersOnTheClock, 0)
    },
  }
}

/** Memoised rows in React, each reading its own atom. */
export default async function rows(createRows) {
  const ids = Array.from({ length: ROWS }, (_, id) => id)
  const values = [...ids]
  let list
  let updates = 0

  async function replaceList() {
    await list?.discard()
    list = createList(createRows)
  }

  const mount = await time({
    title: `React, ${ROWS} rows: mount`,
    prepare: replaceList,
    round: () => list.mount(),
    check: () => list.expect(ids),
  })

  const updateOne = await time({
    title: `React, ${ROWS} rows: update one`,
    operations: SINGLE_UPDATES,
    async round() {
      for (let i = 0; i < SINGLE_UPDATES; i++) {
        // A stride that shares no factor with the row count spreads the updates over the list.
        const id = (++updates * 997) % ROWS
        await list.setOne(id, ++values[id])
      }
    },
    check: () => list.expect(values),
  })

  const updateAll = await time({
    title: `React, ${ROWS} rows: update all`,
    prepare: () => ids.forEach(id => values[id]++),
    round: () => list.setAll(values),
    check: () => list.expect(values),
  })

  const unmount = await time({
    title: `React, ${ROWS} rows: unmount`,
    async prepare() {
      await replaceList()
      await list.mount()
    },
    round: () => list.unmount(),
    check: () => list.expect([]),
    // Each round needs a mount, which takes many times as long as the round.
    measureMs: 0,
  })

  return [mount, updateOne, updateAll, unmount]
}
