// Usage: node .ci/setup.mjs [--build] [dir…]
//
// Installs the dependencies of the root and of each directory, and with --build builds the package.
// Whatever is already up to date is left alone, so a script can start with this at no cost.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'

const root = fileURLToPath(new URL('..', import.meta.url))
const buildSettings = ['package.json', 'package-lock.json', 'rollup.config.mjs', 'tsconfig.json']
const buildOutputs = ['dist/esm/package.json', 'dist/cjs/package.json']

const readJson = path => JSON.parse(readFileSync(path, 'utf8'))
const modifiedAt = path => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0

function fail(message) {
  console.error(`setup: ${message}`)
  process.exit(1)
}

function npm(command, dir) {
  const description = `npm ${command} in ${relative(root, dir) || 'the root'}`
  console.log(`setup: ${description}`)
  // On Windows, npm is a script that only a shell can start.
  const { status } = spawnSync(`npm ${command}`, { cwd: dir, shell: true, stdio: 'inherit' })
  if (status !== 0) fail(`${description} failed.`)
}

/** Compares versions, not dates, because switching branches touches lock files that are the same. */
function isInstalled(dir) {
  const { packages } = readJson(join(dir, 'package-lock.json'))
  return Object.entries(packages).every(([path, { link, optional, version }]) => {
    if (optional || !path.startsWith('node_modules/')) return true
    const manifest = join(dir, path, 'package.json')
    return existsSync(manifest) && (link || readJson(manifest).version === version)
  })
}

function isBuilt() {
  const builtAt = Math.min(...buildOutputs.map(modifiedAt))
  // Folders count too: their dates are the only trace of a deleted file.
  const sources = ['src', '.ci/build'].flatMap(folder => [
    folder,
    ...readdirSync(join(root, folder), { recursive: true }).map(path => join(folder, path)),
  ])
  return [...buildSettings, ...sources].every(path => modifiedAt(path) < builtAt)
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { build: { type: 'boolean' } },
})

for (const name of ['.', ...positionals]) {
  const dir = resolve(root, name)
  if (!existsSync(join(dir, 'package-lock.json'))) fail(`"${name}" has no package-lock.json.`)
  // Scripts are off because the root's `prepare` would run again for each directory that links to it.
  if (!isInstalled(dir)) npm('ci --include=dev --ignore-scripts --no-audit --no-fund', dir)
}

if (values.build && !isBuilt()) npm('run build', root)
