import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'

const root = join(__dirname, '../..')
const roundTrip = 'ssr.deserialize(ssr.serialize({ bytes: new Uint8Array([7]) })).bytes[0]'
const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: root }).toString()

function bundle(names: string) {
  const { metafile, outputFiles } = buildSync({
    bundle: true,
    format: 'iife',
    globalName: 'ssr',
    metafile: true,
    platform: 'neutral',
    stdin: { contents: `export ${names} from 'ionium/ssr'`, resolveDir: root },
    write: false,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  const files = Object.keys(inputs).filter(path => inputs[path].bytesInOutput > 0)
  return { code: outputFiles[0].text, files: files.join() }
}

test('the entry runs with neither Node nor React nor eval, as in an edge runtime', () => {
  const { code, files } = bundle('*')
  const options = { contextCodeGeneration: { strings: false } }

  expect(files).not.toContain('react')
  expect(runInNewContext(`${code};${roundTrip}`, { atob, btoa }, options)).toBe(7)
})

test('a browser that only receives gets none of the writing code', () => {
  expect(bundle('{ receiveState }').files).not.toMatch(/stringify|Page|WithState/)
})

test('the entry loads under the react-server condition', () => {
  const program = `import('ionium/ssr').then(ssr => process.stdout.write(String(${roundTrip})))`
  expect(node('--conditions', 'react-server', '-e', program)).toBe('7')
})

test("the CommonJS build requires no ES module, and keeps devalue's licence", () => {
  const program = `const ssr = require('ionium/ssr')
    console.log(${roundTrip}, Object.keys(require.cache).some(path => /node_modules.devalue/.test(path)))`
  const licence = join(root, 'dist/cjs/devalue/LICENSE')

  expect(node('-e', program)).toMatch(/7.*false/)
  expect(readFileSync(licence)).toEqual(readFileSync(join(root, 'node_modules/devalue/LICENSE')))
  expect(existsSync(join(root, 'dist/esm/devalue'))).toBe(false)
})
