import { generate } from './generate.js'
import type { Action, Node, Program, Step } from './program.js'
import { runProgram } from './runProgram.js'
import { shrink } from './shrink.js'

const ALT_WORDS: Partial<Record<Action['type'], string>> = {
  read: 'after a lookup',
  write: 'by updater or bare setter',
  destroy: 'by force',
  hydrate: 'not retroactively',
}

/** Runs the programs of `count` seeds from `firstSeed` on. Describes the first to fail, shrunk. */
export function findCounterexample(firstSeed: number, count: number): string | undefined {
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const program = generate(seed)
    if (runProgram(program) === undefined) continue

    const smallest = shrink(program, candidate => runProgram(candidate) !== undefined)
    return [
      `Seed ${seed} fails. ${runProgram(smallest)}.`,
      ...describeProgram(smallest),
      `To repeat: npm run test:model -- --seed ${seed} --programs 1`,
    ].join('\n')
  }
  return undefined
}

function describeProgram({ nodes, steps }: Program): string[] {
  return ['Nodes:', ...nodes.map(describeNode), 'Steps:', ...steps.map(describeStep)]
}

function describeNode({ kind: _kind, name, ...traits }: Node): string {
  const words = Object.entries(traits)
    .filter(([, value]) => value !== undefined)
    .map(([trait, value]) => (value === true ? trait : `${trait} ${value}`))
  return `  ${[name, ...words].join('; ')}`
}

function describeStep({ actions, batch }: Step, index: number): string {
  const text = actions.map(describeAction).join('; ')
  return `  ${index + 1}. ${batch ? `${batch} batch { ${text} }` : text}`
}

function describeAction({ alt, echo, node, type, value }: Action): string {
  const words = [type, node, echo && `and then write ${echo}`, value, alt && ALT_WORDS[type]]
  return words.filter(word => word !== undefined).join(' ')
}
