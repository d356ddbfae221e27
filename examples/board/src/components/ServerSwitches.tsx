import { useAtomState, useAtomValue } from 'ionium/react'
import { conditionsAtom, setConditionsAtom } from '../state/conditions.ts'

const SLOW_MS = 1500

export function ServerSwitches() {
  const { data } = useAtomValue(conditionsAtom, [], { suspend: false })
  const [{ error, isPending, variables }, { mutate }] = useAtomState(setConditionsAtom)
  const conditions = (isPending && variables) || data || { delayMs: 0, isFailing: false }

  return (
    <div className="server" role="group" aria-label="Server">
      <span>Server</span>
      <label>
        <input
          type="checkbox"
          checked={conditions.delayMs > 0}
          onChange={({ target }) =>
            mutate({ ...conditions, delayMs: target.checked ? SLOW_MS : 0 })
          }
        />
        Slow
      </label>
      <label>
        <input
          type="checkbox"
          checked={conditions.isFailing}
          onChange={({ target }) => mutate({ ...conditions, isFailing: target.checked })}
        />
        Failing
      </label>
      {error && <span role="alert">{error.message}</span>}
    </div>
  )
}
