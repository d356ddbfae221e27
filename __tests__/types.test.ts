import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

// Jest checks no types, so the assertions in that folder can fail only under the compiler.
test('the type tests compile against the built declarations', () => {
  const args = [require.resolve('typescript/bin/tsc'), '-p', join(__dirname, 'types')]
  const { status, stderr, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  expect(stdout + stderr).toBe('')
  expect(status).toBe(0)
}, 120_000)
