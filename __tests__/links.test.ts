import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const root = join(__dirname, '..')

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { encoding: 'utf8', recursive: true })
    .filter(path => path.endsWith('.md'))
    .map(path => join('docs', path)),
  ...readdirSync(join(root, 'examples'))
    .map(name => join('examples', name, 'README.md'))
    .filter(page => existsSync(join(root, page))),
]

const proseOf = (path: string) => readFileSync(path, 'utf8').replace(/^ *```[^]*?^ *```/gm, '')

/** The targets of inline links, images and link definitions, except those with a URL scheme. */
function linksIn(path: string): string[] {
  const text = proseOf(path).replace(/`[^`\n]*`/g, 'code')
  return [...text.matchAll(/(?<!\\)\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)/gm)]
    .map(([, inline, defined]) => inline ?? defined)
    .filter(target => !/^[a-z]+:/.test(target))
}

/** The page's HTML ids, and the anchors that GitHub gives its headings. */
function anchorsIn(path: string): Set<string> {
  const text = proseOf(path)
  const anchors = new Set<string>()
  for (const [, heading] of text.matchAll(/^#+ (.*)/gm)) {
    const words = heading.replace(/\]\([^)]*\)/g, '').replace(/[^\p{L}\p{N} _-]/gu, '')
    const slug = words.toLowerCase().replaceAll(' ', '-')
    let anchor = slug
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`
    anchors.add(anchor)
  }
  for (const [, id] of text.matchAll(/<a id="([^"]+)"/g)) anchors.add(id)
  return anchors
}

const anchorsByPath = new Map<string, Set<string>>()

function resolves(link: string, from: string): boolean {
  const [file, anchor] = link.split('#').map(decodeURIComponent)
  const target = file ? join(dirname(from), file) : from
  if (!anchor) return existsSync(target)

  // A link to a folder shows its README.
  const path = target.endsWith('.md') ? target : join(target, 'README.md')
  if (!existsSync(path)) return false
  if (!anchorsByPath.has(path)) anchorsByPath.set(path, anchorsIn(path))
  return anchorsByPath.get(path)!.has(anchor)
}

test.each(pages)('every relative link and anchor in %s resolves', page => {
  const path = join(root, page)
  expect(linksIn(path).filter(link => !resolves(link, path))).toEqual([])
})
