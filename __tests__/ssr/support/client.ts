import { Writable } from 'node:stream'

/** The far end of a response. */
export class Client extends Writable {
  html = ''

  override _write(chunk: Buffer, _encoding: string, done: () => void) {
    this.html += chunk
    done()
  }
}

/** Lets tasks run until `isMet`. */
export async function until(isMet: () => unknown) {
  for (let task = 0; !isMet(); task++) {
    if (task === 4000) throw new Error(`Never met: ${isMet}`)
    await new Promise(resolve => setTimeout(resolve))
  }
}
