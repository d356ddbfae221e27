// Runs in the browser: an app of 10,000 instances, written 1,000 times a second.
import { Inspector } from 'ionium/devtools'
import { atom, createEcosystem, EcosystemProvider, ion, useAtomValue } from 'ionium/react'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'

const GROUPS = 50
const GROUP_SIZE = 100
const CELLS = GROUPS * GROUP_SIZE - GROUPS / 2

const range = (start, end) => Array.from({ length: end - start }, (_, index) => start + index)

const cellAtom = atom('cell', id => ({ id, value: 0 }))
const scaledAtom = ion('scaled', ({ get }, id) => get(cellAtom, [id]).value * 2)
const groupAtom = ion('group', ({ get }, group) =>
  range(group * GROUP_SIZE, Math.min((group + 1) * GROUP_SIZE, CELLS)).reduce(
    (sum, id) => sum + get(scaledAtom, [id]),
    0,
  ),
)

const ecosystem = createEcosystem({ id: 'bench' })
const Group = ({ group }) => createElement('output', null, `${useAtomValue(groupAtom, [group])} `)

let written = 0

/** Each write is a flush of its own, which is the most work for the timeline. */
function write() {
  const id = (written++ * 37) % CELLS
  ecosystem.getInstance(cellAtom, [id]).setState(cell => ({ id, value: cell.value + 1 }))
}

window.start = hasInspector =>
  createRoot(document.body.appendChild(document.createElement('main'))).render(
    createElement(
      EcosystemProvider,
      { ecosystem },
      range(0, GROUPS).map(group => createElement(Group, { group, key: group })),
      hasInspector && createElement(Inspector),
    ),
  )

/** Writes once a millisecond, catching up after a delay, and returns the times between frames. */
window.measure = async milliseconds => {
  const nextFrame = () => new Promise(requestAnimationFrame).then(() => performance.now())
  const startedAt = await nextFrame()
  const writtenBefore = written
  const timer = setInterval(() => {
    const due = writtenBefore + performance.now() - startedAt
    while (written < due) write()
  }, 4)

  const frames = []
  for (let last = startedAt; last - startedAt < milliseconds;) {
    const now = await nextFrame()
    frames.push(now - last)
    last = now
  }
  clearInterval(timer)

  const total = range(0, GROUPS).reduce((sum, group) => sum + ecosystem.get(groupAtom, [group]), 0)
  if (total !== written * 2) throw new Error(`${written} writes added up to ${total}.`)
  return { frames, writes: written - writtenBefore }
}

window.countInstances = () => Object.keys(ecosystem.findAll()).length
