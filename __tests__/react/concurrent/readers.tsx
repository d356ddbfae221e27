import {
  atom,
  ion,
  useAtomSelector,
  useAtomState,
  useAtomValue,
  type AtomGetters,
} from 'ionium/react'

export const countAtom = atom('count', 0)
export const otherAtom = atom('other', 0)
const doubleAtom = ion('double', ({ get }) => get(countAtom) * 2)
const sumAtom = ion('sum', ({ get }) => get(countAtom) + get(otherAtom))

const atoms = { count: countAtom, double: doubleAtom, other: otherAtom, sum: sumAtom }

type Name = keyof typeof atoms

const selectByName = ({ get }: AtomGetters, name: Name) => get(atoms[name])
const useValue = (name: Name) => useAtomValue(atoms[name])
const useFirstOfState = (name: Name) => useAtomState(atoms[name])[0]
const useStableSelector = (name: Name) => useAtomSelector(selectByName, name)
const useInlineSelector = (name: Name) => useAtomSelector(({ get }) => get(atoms[name]))

/** For `describe.each`: each hook that follows a value, as a component that prints "name value". */
export const readers = Object.entries({
  useAtomValue: useValue,
  useAtomState: useFirstOfState,
  'useAtomSelector with a stable selector': useStableSelector,
  'useAtomSelector with an inline selector': useInlineSelector,
}).map(([hook, useRead]) => ({
  hook,
  Reader: function Reader({ of }: { of: Name }) {
    return <p>{`${of} ${useRead(of)}`}</p>
  },
}))
