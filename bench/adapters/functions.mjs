import { atomAction, atomState, dispatch, read, watch } from 'ionium/functions'
import { batch } from 'ionium/standalone'

export function createGraph() {
  return {
    source: initial => () => {
      const [value, setValue] = atomState(initial)
      atomAction(setValue, [])
      return value
    },
    derived: compute => () => compute(read),
    watch(atom, listener) {
      const { clear } = watch(atom, () => listener(read(atom)))
      listener(read(atom))
      return clear
    },
    writer: atom => dispatch(atom),
    batchWriter(atoms) {
      const writers = atoms.map(atom => dispatch(atom))
      return value =>
        batch(() => {
          for (const write of writers) write(value)
        })
    },
  }
}
