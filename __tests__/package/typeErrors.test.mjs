import assert from 'node:assert/strict'
import { test } from 'node:test'
import ts from 'typescript'
import { compile } from './compiler.mjs'
import { root } from './consumer.mjs'

const path = `${root.replaceAll('\\', '/')}__tests__/package/mistake.ts`

const mistakes = {
  'a state in the place of the hierarchy': 'createStore({ count: 0 })',
  'a value in the place of the reducer': 'createStore(5)',
  'an initial state of the wrong type': "createStore<number>(null, 'a')",
}

for (const [title, code] of Object.entries(mistakes)) {
  test(`${title} gets one short error`, () => {
    const source = `import { createStore } from 'ionium'\n${code}`
    const errors = ts
      .getPreEmitDiagnostics(compile([path], {}, new Map([[path, source]])))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))

    assert.equal(errors.length, 1)
    assert.match(errors[0], /not assignable/)
    assert.ok(errors[0].length < 400, errors[0])
  })
}
