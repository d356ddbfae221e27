// Rollup plugins that turn the compiler's declarations into the ones that are published.
import { posix } from 'node:path'
import ts from 'typescript'

const parseAll = bundle =>
  new Map(
    Object.keys(bundle)
      .filter(path => path.endsWith('.d.ts'))
      .map(path => [path, ts.createSourceFile(path, bundle[path].source, 'latest', true)]),
  )

/** The file that an import or an export statement names. */
const sourceOf = node =>
  posix.join(node.getSourceFile().fileName, '..', node.moduleSpecifier.text.replace(/js$/, 'd.ts'))

const isDoor = path => /^(graph|ecosystem\/\w+)\/index\.d\.ts$/.test(path)

/** A door leads to every internal of its folder, so a declaration goes straight to what it needs. */
const bypassDoors = {
  name: 'bypass-doors',
  generateBundle(_options, bundle) {
    const files = parseAll(bundle)

    const rewrite = node => {
      const names = (node.importClause?.namedBindings ?? node.exportClause)?.elements
      if (!names || !node.moduleSpecifier || !isDoor(sourceOf(node))) return node.getText()

      const opening = node.getText().slice(0, node.getText().indexOf('{'))
      const lines = names.map(element => {
        const { text } = element.propertyName ?? element.name
        const exported = files
          .get(sourceOf(node))
          .statements.find(({ exportClause }) =>
            exportClause.elements.some(({ name }) => name.text === text),
          )
        const path = posix.relative(
          posix.dirname(node.getSourceFile().fileName),
          sourceOf(exported),
        )
        return `${opening}{ ${element.getText()} } from '${path.replace(/^(?!\.)/, './').replace(/d\.ts$/, 'js')}';`
      })
      return lines.join('\n')
    }

    for (const [path, file] of files) {
      const statements = file.statements.map(
        node => file.text.slice(node.pos, node.getStart()) + rewrite(node),
      )
      bundle[path].source = `${statements.join('')}\n`
    }
  },
}

/** Drops the declarations that no entry's types lead to. */
const dropInternalTypes = entryTypes => ({
  name: 'drop-internal-types',
  generateBundle(_options, bundle) {
    const reached = new Set(entryTypes)
    for (const file of reached) {
      for (const [, path] of bundle[file].source.matchAll(/['"](\.\.?\/.*?)\.js['"]/g)) {
        reached.add(posix.join(file, '..', `${path}.d.ts`))
      }
    }
    for (const file of Object.keys(bundle)) {
      if (file.endsWith('.d.ts') && !reached.has(file)) delete bundle[file]
    }
  },
})

/**
 * A user's declarations refer to an alias by name if any module exports it, and that fails unless an
 * entry does. An alias that is not exported is spelled out instead. So an alias that only our own
 * modules share is exported through a stand-in, `[Alias][0]`, which puts no name of its own on a type.
 */
const hideHelperAliases = entryTypes => ({
  name: 'hide-helper-aliases',
  generateBundle(_options, bundle) {
    const files = parseAll(bundle)

    /** The aliases that a file exports, or the one that it exports as `name`. */
    const aliasesIn = (path, name) =>
      (files.get(path)?.statements ?? []).flatMap(node => {
        const matches = ({ name: { text } }) => (name ?? text) === text
        if (ts.isTypeAliasDeclaration(node)) return node.modifiers && matches(node) ? [node] : []
        if (!ts.isExportDeclaration(node) || !node.moduleSpecifier) return []
        if (!node.exportClause) return aliasesIn(sourceOf(node), name)
        return node.exportClause.elements
          .filter(matches)
          .flatMap(each => aliasesIn(sourceOf(node), (each.propertyName ?? each.name).text))
      })

    const published = new Set(entryTypes.flatMap(path => aliasesIn(path)))
    const isHelper = node =>
      ts.isTypeAliasDeclaration(node) && node.modifiers && !published.has(node)

    for (const [path, file] of files) {
      // Used through an import statement, a generic stand-in would put its name on the type after all.
      const inlineImports = new Map()
      for (const node of file.statements.filter(ts.isImportDeclaration)) {
        for (const { name, propertyName = name } of node.importClause?.namedBindings?.elements ??
          []) {
          if (!aliasesIn(sourceOf(node), propertyName.text).some(isHelper)) continue
          inlineImports.set(
            name.text,
            `import(${node.moduleSpecifier.getText()}).${propertyName.text}`,
          )
        }
      }

      const print = node => {
        if (ts.isIdentifier(node) && ts.isTypeReferenceNode(node.parent)) {
          return inlineImports.get(node.text) ?? node.getText()
        }
        let [text, end] = ['', node.getStart()]
        node.forEachChild(child => {
          text += file.text.slice(end, child.getStart()) + print(child)
          end = child.end
        })
        return text + file.text.slice(end, node.end)
      }

      const hide = node => {
        const { name, typeParameters } = node
        const list = each => (typeParameters ? `<${typeParameters.map(each).join(', ')}>` : '')
        return [
          print(node).replace('export ', ''),
          `type Shared${name.text}${list(print)} = [${name.text}${list(each => each.name.text)}][0];`,
          `export type { Shared${name.text} as ${name.text} };`,
        ].join('\n')
      }

      const statements = file.statements.map(
        node => file.text.slice(node.pos, node.getStart()) + (isHelper(node) ? hide : print)(node),
      )
      bundle[path].source = `${statements.join('')}\n`
    }
  },
})

/** `entryTypes` are the paths of the entries' declarations, in the bundle. */
export const publishDeclarations = entryTypes => [
  bypassDoors,
  dropInternalTypes(entryTypes),
  hideHelperAliases(entryTypes),
]
