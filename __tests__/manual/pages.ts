/**
 * The convention for the pages of the manual: each `ts` or `tsx` block is a whole file, named by a
 * comment in its first line. A later block with the same name replaces the earlier one.
 */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Source text by file name. */
export type Files = ReadonlyMap<string, string>

export const root = join(__dirname, '../..')

export const manualPages = ['docs/recipes.md', 'docs/testing.md', 'docs/tutorial.md']

const textOf = (page: string) => readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n')

function filesIn(markdown: string): Files {
  const blocks = [...markdown.matchAll(/^```tsx?\n(.*?)^```/gms)]
  return new Map(
    blocks.map(([, code]) => {
      const name = /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1]
      if (!name) throw new Error(`Name this sample's file in its first line:\n${code}`)
      return [name, code]
    }),
  )
}

export const filesOf = (page: string): Files => filesIn(textOf(page))

/** The entry file of Vite's template, which the reader has until a step replaces it. */
const viteMain = `
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import './index.css'
import App from './App'

createRoot(document.getElementById('root')!).render(<StrictMode><App /></StrictMode>)
`

const [, ...steps] = textOf('docs/tutorial.md').split(/^## \d+\. /m)

export const stepNumbers = steps.map((_, index) => index + 1)

/** The reader's project at the end of a step of the tutorial. */
export const tutorialAt = (step: number): Files =>
  new Map([['src/main.tsx', viteMain], ...filesIn(steps.slice(0, step).join('\n'))])
