import { createContext, type ReactNode, useContext, useLayoutEffect, useState } from 'react'
import { type CreateLibrary, formulaOf } from './Library.js'
import { formulas, SOURCES } from './program.js'

const Values = createContext<number[]>([])

/** The sources as `useState` behind a context. What the tester asks, React itself must give. */
export const standIn: CreateLibrary = () => {
  const setters = new Set<(update: (values: number[]) => number[]) => void>()

  function Provider({ children }: { children: ReactNode }) {
    const [values, setValues] = useState(() => Array<number>(SOURCES).fill(0))
    useLayoutEffect(() => (setters.add(setValues), () => void setters.delete(setValues)), [])
    return <Values.Provider value={values}>{children}</Values.Provider>
  }

  return {
    spansRoots: false,
    Provider,
    batch: callback => callback(),
    close: () => (setters.size > 0 ? ['a provider'] : []),

    useReading(reading) {
      const values = useContext(Values)
      return formulas[formulaOf(reading)](source => values[source], reading.a, reading.b)
    },

    write(source, value) {
      for (const set of setters)
        set(values => values.map((old, at) => (at === source ? value : old)))
    },
  }
}
