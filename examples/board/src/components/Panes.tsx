import { ScopeProvider, useAtomData, useAtomState } from 'ionium/react'
import { activePaneAtom, chosenBoardsAtom } from '../state/panes.ts'
import { boardsAtom } from '../state/queries.ts'
import { boardScope } from '../state/scopes.ts'
import { Boundary } from './Boundary.tsx'
import { Columns } from './Columns.tsx'
import { Toolbar } from './Toolbar.tsx'

const PANE_NAMES = ['First board', 'Second board']

export function Panes() {
  const boards = useAtomData(boardsAtom)
  const [chosen, setChosen] = useAtomState(chosenBoardsAtom)
  const [activePane, setActivePane] = useAtomState(activePaneAtom)
  const shown = boards
    .slice(0, PANE_NAMES.length)
    .map((fallback, pane) => boards.find(({ id }) => id === chosen[pane]) ?? fallback)

  return (
    <div className="panes">
      {shown.map((board, pane) => (
        <section
          key={pane}
          className="pane"
          aria-label={board.name}
          data-active={pane === activePane}
          onFocus={() => setActivePane(pane)}
          onPointerDown={() => setActivePane(pane)}
        >
          <ScopeProvider scope={boardScope} value={board.id}>
            <header>
              <select
                aria-label={PANE_NAMES[pane]}
                value={board.id}
                onChange={({ target }) => setChosen({ ...chosen, [pane]: target.value })}
              >
                {boards.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
              </select>
              <Toolbar isActive={pane === activePane} />
            </header>
            <Boundary key={board.id} subject={board.name}>
              <Columns />
            </Boundary>
          </ScopeProvider>
        </section>
      ))}
    </div>
  )
}
