// Usage: node .ci/reference.mjs [--check]
//
// Has TypeDoc write docs/reference/, one page for each entry in package.json. With --check, fails
// instead if the pages are out of date. An export without a doc comment is an error either way.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { format, resolveConfig } from 'prettier'
import { Application, Converter, ReflectionKind, UnknownType } from 'typedoc'
import { ModuleRouter } from 'typedoc-plugin-markdown'

const FOLDER = 'docs/reference'
const INDEX = 'docs/api.md'

const entries = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(path => !path.endsWith('.json'))
  .map(path => path.slice(1))

/** TypeDoc names a module after its folder in `src`, and the root one `index`. */
const importNameOf = module => (module.name === 'index' ? 'ionium' : `ionium/${module.name}`)

/**
 * Anchors an export by its kind and name, as in `#class-store`. TypeDoc's own anchors are numbered
 * where names repeat, so a new member called `store` would redirect the guides' links.
 */
class StableRouter extends ModuleRouter {
  buildAnchors(target, page) {
    if (!target.parent.kindOf(ReflectionKind.Module)) return
    const kind = ReflectionKind.singularString(target.kind).split(' ')[0]
    const anchor = this.getSlugger(page).slug(`${kind}-${target.name}`)
    this.anchors.set(target, anchor)
    this.fullUrls.set(target, `${this.fullUrls.get(page)}#${anchor}`)
  }
}

/** Members such as `~generics` only carry types. Standard Schema's `~standard` is public. */
const HIDDEN_MEMBER = /^(~(?!standard)|\$\$)/
const namesHiddenMember = type => /"~(?!standard)/.test(String(type))

/** Shows a function's return type as it is written, since expanding it loses type arguments. */
function keepReturnType(context, signature, declaration) {
  if (!signature.parent.kindOf(ReflectionKind.Function) || !declaration?.type) return
  signature.type = context.converter.convertType(context.withScope(signature), declaration.type)
}

/** Types that are not exported, and so get no section, but whose fields a user needs to see. */
const SPELT_OUT = [
  'CompareOption',
  'DependentConfig',
  'EdgeChange',
  'ExternalStore',
  'MachineGuard',
  'PluginConfig',
  'Processor',
  'Props',
  'StateChange',
  'StateWrite',
  'TransitionTable',
]

/** Removes the hidden members, and what `ionium/react` repeats of `ionium`. */
function prune({ project }) {
  for (const reflection of Object.values(project.reflections)) {
    const isRepeat = reflection.kindOf(ReflectionKind.Reference) && isCoreExport(reflection)
    if (isRepeat || HIDDEN_MEMBER.test(reflection.name)) project.removeReflection(reflection)
    else respellHiddenMembers(reflection)
  }
}

/** Writes `A["~generics"]["State"]` as `AtomStateType<A>`, and elides what has no public name. */
function respellHiddenMembers(reflection) {
  for (const base of reflection.extendedTypes ?? []) {
    if (namesHiddenMember(base)) delete base.typeArguments
  }
  if (!namesHiddenMember(reflection.type)) return
  const text = String(reflection.type).replace(/(\w+)\["~generics"]\["(\w+)"]/g, 'Atom$2Type<$1>')
  const isElided = reflection.kindOf(ReflectionKind.TypeAlias) || namesHiddenMember(text)
  reflection.type = new UnknownType(isElided ? '…' : text)
}

function isCoreExport(reference) {
  const home = reference.getTargetReflectionDeep().parent
  return reference.parent.name === 'react' && home.name === 'index'
}

function assertCommented(project) {
  const bare = project.children
    .flatMap(module => module.children)
    .filter(exported => !exported.kindOf(ReflectionKind.Reference))
    .filter(exported => ![exported, ...(exported.signatures ?? [])].some(part => part.comment))
  if (bare.length > 0) throw new Error(`No doc comment on: ${bare.map(e => e.name).join(', ')}`)
}

/** Returns the text of each page, by file name. */
async function generate(out) {
  const app = await Application.bootstrapWithPlugins({
    entryPoints: entries.map(path => `src${path}/index.ts`),
    plugin: ['typedoc-plugin-markdown'],
    out,
    logLevel: 'Warn',
    readme: 'none',
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    excludePrivate: true,
    excludeProtected: true,
    // `npm run typecheck` has that job.
    skipErrorChecking: true,
    groupOrder: ['Functions', 'Variables', 'Classes', 'Interfaces', 'Type Aliases', '*'],
    router: 'stable',
    useHTMLAnchors: true,
    flattenOutputFiles: true,
    hideBreadcrumbs: true,
    hidePageHeader: true,
    useCodeBlocks: true,
    expandObjects: true,
    expandParameters: true,
    parametersFormat: 'table',
    propertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideOverrides: true, hideSources: true },
  })
  app.renderer.defineRouter('stable', StableRouter)
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, keepReturnType)
  app.converter.on(Converter.EVENT_BEGIN, context => (context.inlineType = new Set(SPELT_OUT)))
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, prune)

  const project = await app.convert()
  if (!project) throw new Error('TypeDoc could not read the entries.')
  assertCommented(project)
  for (const module of project.children) module.name = importNameOf(module)
  await app.generateOutputs(project)
  if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the pages.')

  // docs/api.md is the index.
  rmSync(join(out, 'README.md'))
  return read(out)
}

const read = folder =>
  Object.fromEntries(
    readdirSync(folder).map(name => [name, readFileSync(join(folder, name), 'utf8')]),
  )

const scratch = mkdtempSync(join(tmpdir(), 'ionium-reference-'))
const pages = await generate(scratch).finally(() => rmSync(scratch, { recursive: true }))

const index = readFileSync(INDEX, 'utf8')
const options = { ...(await resolveConfig(INDEX)), parser: 'markdown' }
for (const name in pages) pages[name] = await format(pages[name], options)

if (process.argv.includes('--check')) {
  if (!isDeepStrictEqual(read(FOLDER), pages))
    throw new Error(`${FOLDER} is stale: npm run docs:api`)
} else {
  rmSync(FOLDER, { force: true, recursive: true })
  mkdirSync(FOLDER)
  for (const name in pages) writeFileSync(join(FOLDER, name), pages[name])
}

const unlisted = Object.keys(pages).filter(name => !index.includes(`(reference/${name})`))
if (unlisted.length > 0) throw new Error(`${INDEX} has no link to: ${unlisted.join(', ')}`)
