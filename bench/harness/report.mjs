import { means } from '../catalog.mjs'
import { formatRatio, formatTable, formatValue } from './format.mjs'
import { geometricMean, median, spread } from './statistics.mjs'
import { formatTargets } from './targets.mjs'

/** The peer's figure over the subject's, if both ran. */
function ratioOf({ results }, subject, peer) {
  if (!results[subject.name] || !results[peer.name]) return undefined
  return results[peer.name].median / results[subject.name].median
}

function formatMedians(measures, libraries) {
  return formatTable(
    ['Workload', ...libraries.map(({ label }) => label)],
    measures.map(({ results, title, unit }) => [
      title,
      ...libraries.map(({ name }) => formatValue(results[name]?.median, unit)),
    ]),
  )
}

function formatRatios(measures, subject, peers) {
  return formatTable(
    ['Workload', ...peers.map(({ label }) => label)],
    measures.map(measure => [
      measure.title,
      ...peers.map(peer => formatRatio(ratioOf(measure, subject, peer))),
    ]),
  )
}

/** A peer that did not run every one of the measured workloads has no row. */
function formatMean({ label, names }, measures, subject, peers) {
  const included = measures.filter(({ workload }) => names.includes(workload))
  const rows = peers.flatMap(peer => {
    const ratios = included.map(measure => ratioOf(measure, subject, peer))
    if (!ratios.length || ratios.includes(undefined)) return []
    const mean = geometricMean(ratios)
    return [[peer.label, formatRatio(mean), formatRatio(1 / mean)]]
  })
  if (!rows.length) return []

  return [
    `Geometric mean of ${label} (${included.length} of ${names.length}):`,
    formatTable(['Against', `${subject.label}'s speed`, `${subject.label}'s time`], rows),
  ]
}

function formatVerdict(measures, subject, rivals) {
  const contests = rivals
    .flatMap(rival =>
      measures.map(measure => ({ measure, rival, ratio: ratioOf(measure, subject, rival) })),
    )
    .filter(({ ratio }) => ratio !== undefined)
  if (!contests.length) return []

  const losses = contests
    .filter(({ ratio }) => ratio <= 1)
    .map(({ measure, ratio, rival }) => `- ${measure.title}: ${formatRatio(ratio)} ${rival.label}`)
  const names = rivals.map(({ label }) => label).join(' and ')
  const question = `Is ${subject.label} ahead of ${names} on every workload above?`
  return losses.length ? [`${question} **No:**`, losses.join('\n')] : [`${question} **Yes.**`]
}

function formatComparison(measures, subject, peers) {
  const own = measures.filter(
    ({ results }) => results[subject.name] && peers.some(({ name }) => results[name]),
  )
  if (!own.length) return []

  // A style that runs only the updates would repeat their mean under a label that promises more.
  const ownMeans = means.filter(({ names }, i) =>
    own.some(({ workload }) => names.includes(workload) && !means[i - 1]?.names.includes(workload)),
  )
  const rivals = peers.filter(({ rival }) => rival)
  return [
    `## ${subject.label} against each peer`,
    `The peer's figure divided by ${subject.label}'s. Above 1, ${subject.label} is ahead.`,
    formatRatios(own, subject, peers),
    ...ownMeans.flatMap(mean => formatMean(mean, own, subject, peers)),
    ...formatVerdict(own, subject, rivals),
  ]
}

function formatConditions({ environment, measures, passes }) {
  const { cores, cpu, memoryGiB, platform, versions } = environment
  const spreads = measures.flatMap(({ results }) =>
    Object.values(results).map(result => spread(result.passes)),
  )
  const noise = `; a figure's best and worst typically differ by ${Math.round(median(spreads) * 100)}%`
  const versionList = Object.entries(versions).map(([name, version]) => `${name}: ${version}`)
  return [
    `- Machine: ${cpu}, ${cores} cores, ${memoryGiB} GiB, ${platform}`,
    `- ${versionList.join(', ')}`,
    `- Passes: ${passes}${passes > 1 ? noise : ''}`,
  ].join('\n')
}

/** A run's results, as Markdown. */
export function formatReport(run, libraries) {
  const peers = libraries.filter(({ subject }) => !subject)
  const subjects = peers.length ? libraries.filter(({ subject }) => subject) : []
  return [
    '## Medians',
    formatMedians(run.measures, libraries),
    ...subjects.flatMap(subject => formatComparison(run.measures, subject, peers)),
    '## Conditions',
    formatConditions(run),
    ...formatTargets(run.measures),
  ].join('\n\n')
}
