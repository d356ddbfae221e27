import {
  Activity,
  createContext,
  type ReactNode,
  useContext,
  useInsertionEffect,
  useLayoutEffect,
  useState,
} from 'react'
import { type CreateLibrary, formulaOf } from './Library.js'
import { formulas, SOURCES } from './program.js'

const Values = createContext<number[]>([])

/** The sources as `useState` behind a context. What the tester asks, React itself must give. */
export const standIn: CreateLibrary = () => {
  const setters = new Set<(update: (values: number[]) => number[]) => void>()

  let leaves = 0

  function Provider({ children }: { children: ReactNode }) {
    const [values, setValues] = useState(() => Array<number>(SOURCES).fill(0))
    useLayoutEffect(() => (setters.add(setValues), () => void setters.delete(setValues)), [])
    return <Values.Provider value={values}>{children}</Values.Provider>
  }

  return {
    spansRoots: false,
    Provider,
    Scope: ({ children }) => children,
    batch: callback => callback(),
    close: () => (setters.size + leaves > 0 ? ['a component'] : []),

    useReading(reading) {
      const values = useContext(Values)
      // Before `<Activity>`, React skips this cleanup in a suspended tree, and a library must cope.
      useInsertionEffect(() => (Activity ? (leaves++, () => void leaves--) : undefined), [])
      return formulas[formulaOf(reading)](source => values[source], reading.a, reading.b)
    },

    write(source, value) {
      for (const set of setters)
        set(values => values.map((old, at) => (at === source ? value : old)))
    },
  }
}
