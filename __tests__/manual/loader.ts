import { join, posix } from 'node:path'
import ts from 'typescript'
import { root, type Files } from './pages'

/** Jest maps `ionium` to the source, but a reader of the manual runs the build. */
const requireBuilt = (name: string) =>
  jest.requireActual(name.replace(/^ionium/, () => join(root, 'dist/cjs')))

export const ionium: typeof import('ionium/react') = requireBuilt('ionium/react')
export const persist: typeof import('ionium/persist') = requireBuilt('ionium/persist')
export const query: typeof import('ionium/query') = requireBuilt('ionium/query')

const compiled = new Map<string, string>()

function compile(fileName: string, source: string): string {
  if (!compiled.has(source)) {
    const compilerOptions = {
      jsx: ts.JsxEmit.ReactJSX,
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
    }
    compiled.set(source, ts.transpileModule(source, { compilerOptions, fileName }).outputText)
  }
  return compiled.get(source)!
}

/** Returns a function that runs each of `files` once, and gives its exports. `mocks` go by import path. */
export function createLoader(files: Files, mocks: Record<string, unknown> = {}) {
  const modules = new Map<string, object>()

  return function load(path: string): any {
    const name = [path, `${path}.ts`, `${path}.tsx`].find(candidate => files.has(candidate))
    if (!name) throw new Error(`The page has no file "${path}".`)
    if (modules.has(name)) return modules.get(name)

    function resolve(request: string): unknown {
      if (request in mocks) return mocks[request]
      if (request.endsWith('.css')) return {}
      if (request.startsWith('.')) return load(posix.join(posix.dirname(path), request))
      return requireBuilt(request)
    }

    const exports = {}
    modules.set(name, exports)
    const run = new Function('require', 'exports', 'jest', compile(name, files.get(name)!))
    run(resolve, exports, jest)
    return exports
  }
}
