import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'

const command = (dir, args) => [join(dir, 'node_modules/vite/bin/vite.js'), ...args]

/** Runs `vite build` for the app in `dir`. */
export function buildApp(dir, args = []) {
  execFileSync(process.execPath, command(dir, ['build', ...args]), { cwd: dir })
}

/** Runs a Vite server, such as `['dev']` or `['preview']`, on a free port for the app in `dir`. */
export async function serveApp(dir, args) {
  const server = spawn(process.execPath, command(dir, [...args, '--port', '0']), {
    cwd: dir,
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const exit = once(server, 'exit')

  const url = await new Promise((resolve, reject) => {
    let output = ''
    server.stdout.on('data', chunk => {
      output += chunk
      const match = stripVTControlCharacters(output).match(/http:\/\/[^/\s]+\//)
      if (match) resolve(match[0])
    })
    exit.then(() => reject(new Error(`Vite stopped before it listened:\n${output}`)), reject)
  })

  async function stop() {
    server.kill()
    await exit
  }

  return { stop, url }
}
