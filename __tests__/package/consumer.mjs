import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))
const programs = fileURLToPath(new URL('programs', import.meta.url))

const readManifest = dir => JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))

/** What users import, such as `ionium/react`, for each entry of the package in `dir`. */
export const entriesOf = dir =>
  Object.keys(readManifest(dir).exports)
    .filter(subpath => subpath !== './package.json')
    .map(subpath => posix.join('ionium', subpath))

/** The version of a package that the other tests run on. */
export const versionOf = name => readManifest(join(root, 'node_modules', name)).version

export const peers = Object.keys(readManifest(root).peerDependencies)

/** The peers that an app runs with, as arguments for `npm install`. No entry loads ESLint. */
export const appDependencies = peers
  .filter(name => name !== 'eslint')
  .map(name => `${name}@${versionOf(name)}`)

/** Runs a command that must succeed, and returns what it printed. */
export function run(cwd, command, ...args) {
  const { error, status, stderr, stdout } = spawnSync(command, args, { cwd, encoding: 'utf8' })
  assert.ifError(error)
  assert.equal(status, 0, `${command} ${args.join(' ')} failed:\n${stdout}${stderr}`)
  return { stderr, stdout }
}

/** A user's project, in a folder from which nothing in the checkout can be resolved. */
export class Consumer {
  dir = realpathSync(mkdtempSync(join(tmpdir(), 'ionium-consumer-')))
  packageDir = join(this.dir, 'node_modules', 'ionium')

  constructor() {
    process.once('exit', () => rmSync(this.dir, { force: true, recursive: true }))
    writeFileSync(join(this.dir, 'package.json'), '{ "private": true }\n')
    cpSync(programs, this.dir, { recursive: true })
  }

  /** Packs the present build into this project, and returns the tarball's path. */
  pack() {
    const flags = ['--json', '--ignore-scripts', '--pack-destination', this.dir]
    const [{ filename }] = JSON.parse(run(root, 'npm', 'pack', ...flags).stdout)
    return join(this.dir, filename)
  }

  install(...args) {
    run(this.dir, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args)
  }

  /** Runs Node here and parses the JSON that it prints. A warning counts as a failure. */
  node(...args) {
    const { stderr, stdout } = run(this.dir, process.execPath, ...args)
    assert.equal(stderr, '')
    return JSON.parse(stdout)
  }
}
