import { once } from 'node:events'
import { createServer, get } from 'node:http'
import type { AddressInfo } from 'node:net'

/** A real server on the loopback interface. It answers with the path and how often that was asked for. */
export class Api {
  readonly requests: string[] = []
  readonly failing = new Set<string>()
  private readonly server = createServer(({ url }, response) => {
    const path = url!.slice(1)
    const count = this.requests.push(path) && this.requests.filter(each => each === path).length
    response.writeHead(this.failing.has(path) ? 500 : 200).end(`${path}#${count}`)
  })

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening')
    return this
  }

  stop() {
    this.server.close().closeAllConnections()
  }

  /** jsdom has no `fetch`. */
  readonly fetch = (path: string) =>
    new Promise<string>((resolve, reject) => {
      const { port } = this.server.address() as AddressInfo
      get({ agent: false, host: '127.0.0.1', path: `/${path}`, port }, async response => {
        const text = Buffer.concat(await response.toArray()).toString()
        if (response.statusCode === 200) resolve(text)
        else reject(new Error(`${response.statusCode}`))
      }).on('error', reject)
    })
}
