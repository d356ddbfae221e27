import assert from 'node:assert/strict'
import {
  cpSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Vite's cache and build belong to the original, and the link to ionium is relative. */
const LEFT_OUT = /^(dist|node_modules[\\/](\.bin|\.vite.*|ionium))$/

/** A copy of an example app, whose sources a test may edit. */
export class ScratchApp {
  dir = realpathSync(mkdtempSync(join(tmpdir(), 'ionium-app-')))

  constructor(url) {
    const original = fileURLToPath(url)
    const link = 'node_modules/ionium'
    const filter = path => !LEFT_OUT.test(relative(original, path))
    cpSync(original, this.dir, { filter, recursive: true })
    symlinkSync(realpathSync(join(original, link)), join(this.dir, link), 'junction')
  }

  edit(path, text, replacement) {
    const source = readFileSync(join(this.dir, path), 'utf8')
    assert.ok(source.includes(text), `${path} no longer has "${text}".`)
    writeFileSync(join(this.dir, path), source.replace(text, replacement))
  }

  remove() {
    rmSync(this.dir, { force: true, recursive: true })
  }
}
