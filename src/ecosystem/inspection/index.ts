// Views of the graph, and plugins.

export type {
  DependentEdge,
  EcosystemNode,
  Mod,
  ModAction,
  ModPayloadMap,
  StateWrite,
} from './mods.js'
export {
  flatView,
  nestedView,
  visibleNodesOf,
  type EcosystemGraphNode,
  type GraphViewRecursive,
} from './viewGraph.js'
export { ZeduxPlugin } from './ZeduxPlugin.js'
