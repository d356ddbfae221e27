import { groups } from '../catalog.mjs'
import { formatRatio, formatTable, formatValue } from './format.mjs'
import { geometricMean } from './statistics.mjs'

/** The heap of a watched pair in ionium 0.1.0 on Node 20, which later versions must not exceed. */
const HEAP_BYTES = 1395
/** One build's figure differs by a few bytes between processes. */
const HEAP_NOISE_BYTES = 5

/** The simplest shape of each kind of graph. */
const BASIC_UPDATES = ['chain', 'fanout', 'diamond', 'sparse', 'switching', 'batch']

const formatBytes = bytes => formatValue(bytes, 'B')

const atMost = (limit, format = formatRatio) => ({
  format,
  holds: figure => figure <= limit,
  text: `≤ ${format(limit)}`,
})
const atLeast = limit => ({
  format: formatRatio,
  holds: figure => figure >= limit,
  text: `≥ ${formatRatio(limit)}`,
})

/** A figure is `NaN` when the run lacks something that it rests on. */
function listTargets(measures) {
  const medianOf = (name, library) =>
    measures.find(({ workload }) => workload === name)?.results[library]?.median ?? NaN
  const timeOver = (name, subject, peer) => medianOf(name, subject) / medianOf(name, peer)

  const againstZedux = (name, limit) => ({
    label: `\`${name}\`: speed over the better Zedux's`,
    figure: Math.min(timeOver(name, 'zedux1', 'ionium'), timeOver(name, 'zedux2', 'ionium')),
    limit: atLeast(limit),
  })

  function overUpdates(subject, peer) {
    const ran = groups.updates
      .map(name => ({ name, ratio: timeOver(name, subject, peer) }))
      .filter(({ ratio }) => !Number.isNaN(ratio))
      .sort((a, b) => b.ratio - a.ratio)
    const isPartial = ran.length < groups.updates.length
    return {
      mean: { figure: geometricMean(ran.map(({ ratio }) => ratio)), isPartial },
      worst: { figure: ran[0]?.ratio ?? NaN, isPartial, note: ran[0]?.name },
    }
  }

  const keyed = overUpdates('ionium', 'alien')
  return [
    { label: "Keyed updates: time over alien-signals', mean", ...keyed.mean, limit: atMost(1.4) },
    { label: "Keyed updates: time over alien-signals', worst", ...keyed.worst, limit: atMost(2) },
    ...[...groups.apps, ...BASIC_UPDATES, 'family', 'lifecycle'].map(name =>
      againstZedux(name, 2.5),
    ),
    againstZedux('injectors', 2),
    {
      label: "`startup`: time over alien-signals'",
      figure: timeOver('startup', 'ionium', 'alien'),
      limit: atMost(10),
    },
    {
      label: "Standalone updates: time over TanStack Store's, mean",
      ...overUpdates('standalone', 'tanstack').mean,
      limit: atMost(1.1),
    },
    {
      label: 'Standalone `atom` and `batch`, gzipped',
      figure: medianOf('size', 'standalone'),
      limit: atMost(3500, formatBytes),
    },
    {
      label: 'Heap of an atom and a watched ion',
      figure: Math.round(medianOf('heap', 'ionium')),
      limit: atMost(HEAP_BYTES + HEAP_NOISE_BYTES, formatBytes),
    },
    {
      label: '`atom`, `ion` and `createEcosystem`, gzipped',
      figure: medianOf('size', 'ionium'),
      limit: atMost(13_500, formatBytes),
    },
  ]
}

function formatTarget({ figure, isPartial, label, limit, note }) {
  const measured = limit.format(figure) + (note ? ` (${note})` : '')
  const verdict = limit.holds(figure) ? 'Yes' : '**No**'
  return [label, limit.text, measured, isPartial ? 'Partial run' : verdict]
}

/** The report's last section, with a row for each target that the run has a figure for. */
export function formatTargets(measures) {
  const targets = listTargets(measures).filter(({ figure }) => !Number.isNaN(figure))
  if (!targets.length) return []
  return [
    '## Targets',
    formatTable(['Target', 'Limit', 'Measured', 'Holds'], targets.map(formatTarget)),
  ]
}
