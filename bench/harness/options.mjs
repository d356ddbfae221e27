import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { groups, libraries, workloads } from '../catalog.mjs'

const DEFAULT_PASSES = '3'

const namesOf = entries => entries.map(({ name }) => name).join(', ')

export const usage = `Usage: node bench/run.mjs [options]

  --only <a,b>   Workloads: ${namesOf(workloads)}
                 Groups of workloads: ${Object.keys(groups).join(', ')}
  --libs <a,b>   Libraries: ${namesOf(libraries)}
  --passes <n>   Processes for each library and workload (default ${DEFAULT_PASSES})
  --json <file>  Also write the figures of every pass to a file
  --chart <file> Also draw the peers' ratios to ionium, as SVG`

/** The entries that a comma-separated list names, in the catalog's order. */
function select(kind, entries, list, sets = {}) {
  if (list === undefined) return entries
  const names = list
    .split(',')
    .map(name => name.trim())
    .flatMap(name => (Object.hasOwn(sets, name) ? sets[name] : name))

  const unknown = names.find(name => !entries.some(entry => entry.name === name))
  if (unknown !== undefined) {
    throw new Error(`Unknown ${kind} "${unknown}". Choose from: ${namesOf(entries)}.`)
  }
  return entries.filter(entry => names.includes(entry.name))
}

export function parseOptions(args) {
  const { values } = parseArgs({
    args,
    options: {
      chart: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
      json: { type: 'string' },
      libs: { type: 'string' },
      only: { type: 'string' },
      passes: { type: 'string', default: DEFAULT_PASSES },
    },
  })
  if (!/^[1-9]\d*$/.test(values.passes)) {
    throw new Error(`--passes must be a whole number above zero. Received "${values.passes}".`)
  }
  for (const option of ['chart', 'json']) {
    const folder = values[option] && resolve(dirname(values[option]))
    if (folder && !existsSync(folder)) {
      throw new Error(`--${option} needs an existing folder. Create ${folder}.`)
    }
  }
  return {
    chart: values.chart,
    help: values.help,
    json: values.json,
    libraries: select('library', libraries, values.libs),
    passes: Number(values.passes),
    workloads: select('workload', workloads, values.only, groups),
  }
}
