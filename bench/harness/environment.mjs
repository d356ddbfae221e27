import { readFileSync } from 'node:fs'
import { availableParallelism, cpus, totalmem } from 'node:os'

function versionIn(folder) {
  const manifest = new URL(`../${folder}/package.json`, import.meta.url)
  return JSON.parse(readFileSync(manifest, 'utf8')).version
}

/** The machine and the versions that a run's figures belong to. */
export function describeEnvironment(libraries) {
  return {
    cpu: cpus()[0]?.model.trim() ?? 'unknown CPU',
    cores: availableParallelism(),
    memoryGiB: Math.round(totalmem() / 2 ** 30),
    platform: `${process.platform} ${process.arch}`,
    versions: {
      Node: process.versions.node,
      ...Object.fromEntries(libraries.map(({ folder, label }) => [label, versionIn(folder)])),
      'react-dom': versionIn('node_modules/react-dom'),
      linkedom: versionIn('node_modules/linkedom'),
      mitata: versionIn('node_modules/mitata'),
    },
  }
}
