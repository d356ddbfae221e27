import assert from 'node:assert/strict'
import { test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { launchChromium, openPage } from './chromium.mjs'

const react = process.env.REACT ?? '19'

// `ionium` resolves through the package's own `exports`, so this runs the build.
const { outputFiles } = await build({
  absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
  entryPoints: ['__tests__/react/concurrent/cases.ts'],
  alias: react === '18' ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {},
  bundle: true,
  define: { 'process.env.NODE_ENV': '"production"' },
  globalName: 'suite',
  tsconfigRaw: { compilerOptions: { jsx: 'react-jsx', useDefineForClassFields: false } },
  write: false,
})

test(`concurrent rendering in Chromium, on React ${react}`, async t => {
  const browser = await launchChromium()
  t.after(() => browser.close())
  const { page, problems } = await openPage(browser)
  await page.addScriptTag({ content: outputFiles[0].text })

  const titles = await page.evaluate(() => window.suite.cases.map(({ title }) => title))
  assert.notEqual(titles.length, 0)

  for (const [index, title] of titles.entries()) {
    await t.test(title, async () => {
      const failure = await page.evaluate(index => window.suite.cases[index].run(), index)
      assert.deepEqual(problems.splice(0), [])
      assert.equal(failure, undefined)
    })
  }
})
