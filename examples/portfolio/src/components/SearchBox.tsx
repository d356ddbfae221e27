import { useAtomState } from 'ionium/react'
import { startTransition, useOptimistic } from 'react'
import { searchAtom } from '../state/view.ts'
import { useEarlyInput } from '../useEarlyInput.ts'

export function SearchBox() {
  const [search, setSearch] = useAtomState(searchAtom)
  // `search` lags until the transition commits. An input that showed it meanwhile would drop keys
  // and lose its caret, so the typed text stands in for that long.
  const [text, showTyped] = useOptimistic(search)

  // The write joins the transition, so typing never waits for 1,000 rows to render.
  const onInput = ({ value }: HTMLInputElement) =>
    startTransition(() => {
      showTyped(value)
      setSearch(value)
    })
  const ref = useEarlyInput(onInput)

  return (
    <input
      ref={ref}
      type="search"
      aria-label="Search"
      placeholder="Company or sector"
      autoComplete="off"
      value={text}
      onChange={({ target }) => onInput(target)}
    />
  )
}
