'use client'

import { useAtomState } from 'ionium/react'
import { travellersAtom } from '../state/atoms'

export function Travellers() {
  const [count, setCount] = useAtomState(travellersAtom)
  return <button onClick={() => setCount(count + 1)}>{`Travellers: ${count}`}</button>
}
