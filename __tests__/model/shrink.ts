import type { Action, Node, Program, Step } from './program.js'

/** Takes parts out of a failing program, one at a time, until none can go. */
export function shrink(program: Program, fails: (program: Program) => boolean): Program {
  for (const candidate of simplerPrograms(program)) {
    if (fails(candidate)) return shrink(candidate, fails)
  }
  return program
}

function* simplerPrograms(program: Program): Generator<Program> {
  const { nodes, steps } = program
  for (const fewer of omissions(steps)) yield { nodes, steps: fewer }
  for (const { name } of nodes) yield withoutNode(program, name)
  for (const simpler of replacements(steps, simplerSteps)) yield { nodes, steps: simpler }
  for (const simpler of replacements(nodes, simplerNodes)) yield { nodes: simpler, steps }
}

function* simplerSteps({ actions, batch }: Step): Generator<Step> {
  if (batch) yield { actions }
  if (batch === 'aborted') yield { actions, batch: 'whole' }
  if (actions.length > 1) for (const fewer of omissions(actions)) yield { actions: fewer, batch }
  for (const simpler of replacements(actions, simplerActions)) yield { actions: simpler, batch }
}

function* simplerActions(action: Action): Generator<Action> {
  if (action.alt) yield { ...action, alt: undefined }
  if (action.echo) yield { ...action, echo: undefined, value: undefined }
}

function* simplerNodes(node: Node): Generator<Node> {
  for (const [field, value] of Object.entries(node)) {
    if (field === 'name' || field === 'kind' || value === undefined) continue
    yield { ...node, [field]: undefined }
    if (Array.isArray(value))
      for (const fewer of omissions(value)) yield { ...node, [field]: fewer }
  }
}

function withoutNode({ nodes, steps }: Program, name: string): Program {
  const others = (names?: string[]) => names?.filter(other => other !== name)
  const isUnrelated = ({ echo, node }: Action) => node !== name && echo !== name
  return {
    nodes: nodes
      .filter(node => node.name !== name)
      .map(node => ({
        ...node,
        holds: others(node.holds),
        reads: others(node.reads),
        ifOdd: others(node.ifOdd),
        ifEven: others(node.ifEven),
      })),
    steps: steps
      .map(step => ({ ...step, actions: step.actions.filter(isUnrelated) }))
      .filter(({ actions }) => actions.length > 0),
  }
}

function* omissions<T>(items: T[]): Generator<T[]> {
  for (let index = items.length - 1; index >= 0; index--)
    yield items.filter((_, at) => at !== index)
}

function* replacements<T>(items: T[], simplify: (item: T) => Iterable<T>): Generator<T[]> {
  for (const [index, item] of items.entries()) {
    for (const simpler of simplify(item))
      yield items.map((old, at) => (at === index ? simpler : old))
  }
}
