// Usage: node __tests__/releases/pin.mjs [folder of a built or unpacked package]
//
// Freezes the declarations of a release in a folder named after its version. Programs that use what
// is new in that release go in `programs`, beside them. Neither is edited after the release.
import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'

const BUILD = 'dist/esm'

const source = process.argv[2] ?? fileURLToPath(new URL('../..', import.meta.url))
const { exports, name, version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'))
const pin = fileURLToPath(new URL(version, import.meta.url))
const declarations = join(pin, 'declarations')

mkdirSync(join(pin, 'programs'), { recursive: true })
// Throws if the version is pinned already.
mkdirSync(declarations)
cpSync(join(source, BUILD), declarations, {
  filter: path => path.endsWith('.d.ts') || statSync(path).isDirectory(),
  recursive: true,
})

const entries = Object.entries(exports)
  .filter(([, targets]) => targets.import)
  .map(([path, targets]) => [posix.join(name, path), posix.relative(BUILD, targets.import.types)])
const json = JSON.stringify(Object.fromEntries(entries), null, 2)
writeFileSync(join(declarations, 'entries.json'), `${json}\n`)
