import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/**
 * Relays the loopback server at `url`, as a slow network would: a response stops where `marker`
 * first appears in it, until `release` is called. So a test decides when a boundary arrives.
 */
export async function holdBack(url, marker) {
  const sockets = new Set()
  const gate = new EventTarget()
  const released = once(gate, 'release')

  const relay = createServer(client => {
    const server = connect(new URL(url).port, '127.0.0.1')
    for (const socket of [client, server]) {
      sockets.add(socket)
      socket.on('error', () => [client, server].forEach(each => each.destroy()))
    }
    client.pipe(server)
    let isHolding = false
    // The server closes a connection that has idled for 5 s, which must not cut off the held part.
    server.on('end', async () => {
      if (isHolding) await released
      client.end()
    })
    server.on('data', async chunk => {
      const at = chunk.toString('latin1').search(marker)
      if (at < 0) return client.write(chunk)
      isHolding = true
      server.pause()
      client.write(chunk.subarray(0, at))
      await released
      client.write(chunk.subarray(at))
      server.resume()
    })
  })
  await once(relay.listen(0, '127.0.0.1'), 'listening')

  return {
    url: `http://127.0.0.1:${relay.address().port}/`,
    release: () => gate.dispatchEvent(new Event('release')),
    stop() {
      relay.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}
