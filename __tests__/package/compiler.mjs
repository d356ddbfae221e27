import ts from 'typescript'

const parsed = new Map()

/** Compiles under `strict`. `virtual` maps paths to the text of files that need not exist. */
export function compile(roots, options, virtual = new Map()) {
  const all = {
    jsx: ts.JsxEmit.ReactJSX,
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    skipLibCheck: true,
    strict: true,
    target: ts.ScriptTarget.ES2022,
    types: [],
    ...options,
  }
  const host = ts.createCompilerHost(all, true)
  const { fileExists, getSourceFile } = host

  host.fileExists = path => virtual.has(path) || fileExists(path)
  host.getSourceFile = (path, how) => {
    if (virtual.has(path)) return ts.createSourceFile(path, virtual.get(path), how, true)
    const key = `${path} ${how.impliedNodeFormat}`
    if (!parsed.has(key)) parsed.set(key, getSourceFile(path, how))
    return parsed.get(key)
  }
  return ts.createProgram(roots, all, host)
}

/** An error, with the line that caused it. */
export function explain({ file, messageText, start }) {
  const message = ts.flattenDiagnosticMessageText(messageText, '\n')
  if (!file) return message
  const { line } = file.getLineAndCharacterOfPosition(start)
  return `${file.fileName}:${line + 1}\n${file.text.split('\n')[line].trim()}\n${message}`
}

/** The exports of a file, each with the symbol that its name leads to. */
export function exportsOf(program, path) {
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(path))

  return checker.getExportsOfModule(module).map(exported => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
    const isValue =
      Boolean(symbol.flags & ts.SymbolFlags.Value) &&
      !exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)
    return { isValue, name: exported.name, symbol }
  })
}

/** The declaration file that `entry` resolves to, for an ES module at the path `from`. */
export function resolveEntry(entry, from) {
  const options = { moduleResolution: ts.ModuleResolutionKind.Bundler }
  return ts.resolveModuleName(entry, from, options, ts.sys).resolvedModule?.resolvedFileName
}
