import { RuleTester } from 'eslint'
import plugin from 'ionium/eslint'
import typescript from 'typescript-eslint'

/** The start of each case that has no import of its own. */
export const IMPORTS = `import {
  api, asyncIon, atom, createEcosystem, defineScope, injectAtomGetters, injectAtomInstance,
  injectAtomSelector, injectAtomState, injectAtomValue, injectCallback, injectEffect,
  injectInvalidate, injectMemo, injectOptimistic, injectPromise, injectRef, injectSelf, injectStore,
  injectWhy, ion, token, useAtomContext, useAtomInstance, useAtomValue, useEcosystem,
} from 'ionium/react'
`

/** Code, then each report that it gets: a message's id, or all that `RuleTester` is to check. */
export type Invalid = [code: string, ...errors: (string | RuleTester.TestCaseError)[]]

interface Cases {
  valid: string[]
  invalid: Invalid[]
}

const complete = (code: string) => (/^import |require\(/.test(code) ? code : IMPORTS + code)

/** Runs `cases` under both parsers, and `typed` under TypeScript's alone. */
export function checkRule(name: string, cases: Cases, typed: Cases): void {
  const parserOptions = { ecmaFeatures: { jsx: true } }
  const run = (title: string, languageOptions: object, all: Cases[]) =>
    new RuleTester({ languageOptions }).run(title, plugin.rules[name], {
      valid: all.flatMap(({ valid }) => valid).map(code => ({ code: complete(code), name: code })),
      invalid: all
        .flatMap(({ invalid }) => invalid)
        .map(([code, ...errors]) => ({
          code: complete(code),
          errors: errors.map(error => (typeof error === 'string' ? { messageId: error } : error)),
          name: code,
        })),
    })

  run("with ESLint's parser", { parserOptions }, [cases])
  run("with typescript-eslint's parser", { parser: typescript.parser, parserOptions }, [
    cases,
    typed,
  ])
}
