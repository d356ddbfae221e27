import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { ZeduxPlugin } from '../ecosystem/inspection/index.js'

/** An ecosystem's atom instances, without the cost of the sorting that `findAll` does. */
export function instancesOf(ecosystem: Ecosystem): AnyAtomInstance[] {
  return ZeduxPlugin.nodesOf(ecosystem).filter(node => 'template' in node)
}
