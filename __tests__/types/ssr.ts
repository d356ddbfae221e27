import { expectTypeOf } from 'expect-type'
import { atom, createEcosystem, type Ecosystem } from 'ionium'
import {
  createStateScripts,
  deserialize,
  pipeWithState,
  receiveState,
  serialize,
  streamWithState,
  type CustomType,
  type StateScript,
} from 'ionium/ssr'
import { createElement } from 'react'
import { renderToPipeableStream, renderToReadableStream } from 'react-dom/server'

class Money {
  constructor(readonly cents: number) {}
}

const money: CustomType<Money, number> = {
  is: value => value instanceof Money,
  encode: ({ cents }) => cents,
  decode: cents => new Money(cents),
}
// @ts-expect-error `decode` must give the class back.
const _lossy: CustomType<Money, number> = { ...money, decode: cents => cents }

const types = { Money: money }
const ecosystem = createEcosystem({ context: { user: 'Ines' } })

expectTypeOf(serialize(ecosystem.dehydrate(), { types })).toBeString()
ecosystem.hydrate(deserialize('', { types }))
// @ts-expect-error A type needs all three functions.
serialize({}, { types: { Money: { encode: money.encode } } })
// @ts-expect-error The element may be missing, and the caller has to say what then.
deserialize(null)

expectTypeOf(receiveState(ecosystem)).toEqualTypeOf<Ecosystem<{ user: string }>>()

const options = { excludeFlags: ['server'], include: [atom('cart', 0), 'row'], nonce: '', types }
const html = streamWithState(renderToReadableStream(null), ecosystem, options)
void html.then(body => new Response(body))

declare const response: { destroy(): void; end(): void; on(): void; write(text: string): boolean }
pipeWithState(renderToPipeableStream(null), response, ecosystem, options)
// @ts-expect-error A web stream goes through `streamWithState`.
pipeWithState(renderToReadableStream(null), response, ecosystem)

const script = createStateScripts(ecosystem, options)()
expectTypeOf(script).toEqualTypeOf<StateScript | undefined>()
createElement('script', script)
