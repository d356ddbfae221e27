import { useState } from 'react'

/** The floor: what the rows cost with no library, no subscription and no effect. */
export function createRows() {
  const setters = []
  return {
    setAll: values => values.forEach((value, id) => setters[id](value)),
    setOne: (id, value) => setters[id](value),
    useRow(id) {
      const [value, setValue] = useState(id)
      setters[id] = setValue
      return value
    },
    wrap: children => children,
  }
}
