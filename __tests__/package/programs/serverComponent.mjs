// Usage: node --conditions react-server serverComponent.mjs import|require
//
// React's own loaders do here what a bundler does: each module that starts with 'use client'
// becomes a set of references, and its code never runs.
import { register } from 'node:module'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { createElement } from 'react'
import { renderToPipeableStream } from 'react-server-dom-webpack/server'
import { load } from './load.mjs'

const [loader] = process.argv.slice(2)
if (loader === 'import') {
  register('./sourceAsText.mjs', import.meta.url)
  register('react-server-dom-webpack/node-loader', import.meta.url)
} else {
  load.require('react-server-dom-webpack/node-register')()
}

const { atom, createEcosystem, EcosystemProvider } = await load[loader]('ionium/react')

function Page() {
  const ecosystem = createEcosystem({ ssr: true })
  ecosystem.get(atom('greeting', 'hello'))
  return createElement(EcosystemProvider, { snapshot: ecosystem.dehydrate() })
}

const clientManifest = {
  [EcosystemProvider.$$id]: { chunks: [], id: 'client-bundle', name: 'EcosystemProvider' },
}
const stream = renderToPipeableStream(createElement(Page), clientManifest)
console.log(JSON.stringify(await text(stream.pipe(new PassThrough()))))
