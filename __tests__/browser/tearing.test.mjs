import assert from 'node:assert/strict'
import { test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { launchChromium, openPage } from './chromium.mjs'

const READERS = 50

const app = `
  import { atom, createEcosystem, EcosystemProvider, useAtomValue } from 'ionium/react'
  import { memo, startTransition, useDeferredValue, useEffect, useState } from 'react'
  import { createRoot } from 'react-dom/client'

  const count = atom('count', 0)
  const screen = () => [...document.querySelectorAll('p')].map(line => line.textContent)

  window.run = ({ defers, hasMountedReader }) => new Promise(resolve => {
    const ecosystem = createEcosystem()
    const seen = { effects: [], frames: [], framesWhileMounting: 0, writesWhileMounting: 0 }
    const isMounting = () => screen().length < ${READERS}

    const Reader = memo(() => {
      const value = useAtomValue(count)
      const deferred = useDeferredValue(value)
      for (const end = performance.now() + 6; performance.now() < end; );
      useEffect(() => void seen.effects.push(screen()))
      return <p>{defers ? deferred : value}</p>
    })

    function App() {
      const [isOpen, setIsOpen] = useState(false)
      useEffect(() => {
        startTransition(() => setIsOpen(true))
        const timer = setInterval(() => {
          if (!isMounting()) return clearInterval(timer)
          ecosystem.getInstance(count).setState(++seen.writesWhileMounting)
        }, 50)
      }, [])
      const readers = Array.from({ length: isOpen ? ${READERS} : 0 }, (_, key) => <Reader key={key} />)
      return <>{hasMountedReader && <Reader />}{readers}</>
    }

    const root = createRoot(document.body.appendChild(document.createElement('div')))
    root.render(<EcosystemProvider ecosystem={ecosystem}><App /></EcosystemProvider>)

    requestAnimationFrame(function sample() {
      seen.frames.push(screen())
      if (isMounting()) seen.framesWhileMounting++
      if (isMounting() || screen().some(text => +text !== seen.writesWhileMounting)) {
        return requestAnimationFrame(sample)
      }
      root.unmount()
      resolve(seen)
    })
  })
`

const { outputFiles } = await build({
  alias: process.env.REACT === '18' ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {},
  bundle: true,
  define: { 'process.env.NODE_ENV': '"production"' },
  stdin: {
    contents: app,
    loader: 'jsx',
    resolveDir: fileURLToPath(new URL('../..', import.meta.url)),
  },
  tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
  write: false,
})

const tornAmong = screens => screens.filter(screen => new Set(screen).size > 1).map(String)

test('slow readers that mount in a transition, while a timer writes', async t => {
  const browser = await launchChromium()
  t.after(() => browser.close())
  const { page, problems } = await openPage(browser)
  await page.addScriptTag({ content: outputFiles[0].text })

  for (const defers of [true, false]) {
    for (const hasMountedReader of [false, true]) {
      const title = `${defers ? 'deferred' : 'plain'}, ${hasMountedReader ? 'beside another' : 'alone'}`
      await t.test(`${title}: no frame and no effect sees a tear`, async () => {
        const seen = await page.evaluate(options => window.run(options), {
          defers,
          hasMountedReader,
        })

        assert.ok(seen.writesWhileMounting > 1, 'The writes came too late to matter.')
        assert.ok(seen.framesWhileMounting > 2, 'The transition did not yield.')
        assert.deepEqual(tornAmong(seen.frames), [])
        assert.deepEqual(tornAmong(seen.effects), [])
        assert.deepEqual(problems, [])
      })
    }
  }
})
