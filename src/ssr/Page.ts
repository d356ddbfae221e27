import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { createStateScripts, type StateScript, type StateScriptOptions } from './stateScripts.js'

/** The options of `pipeWithState` and `streamWithState`. */
export interface StreamOptions extends StateScriptOptions {
  /** Gets a state that cannot travel, or a cleanup that throws. Default: `console.error`. */
  onError?: (error: unknown) => void
}

/** @internal One response in the making: React's HTML, with state put in ahead of each part. */
export class Page {
  isOver = false

  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  private readonly nextScript: () => StateScript | undefined
  private html = ''
  private isShell = true

  constructor(
    private readonly ecosystem: Ecosystem,
    private readonly options: StreamOptions,
  ) {
    this.nextScript = createStateScripts(ecosystem, options)
  }

  add(chunk: Uint8Array | string): void {
    this.html += typeof chunk === 'string' ? chunk : this.decoder.decode(chunk, { stream: true })
  }

  /**
   * Returns the HTML added since the last call, behind the state that it may have used. React cuts
   * its chunks anywhere, even inside a tag, so call this only when it has finished a burst of them.
   */
  take(): string {
    const { html, isShell } = this
    if (html === '') return ''
    this.html = ''
    this.isShell = false

    const script = this.nextScript()
    if (script === undefined) return html
    const at = isShell ? placeInShell(html) : 0
    return html.slice(0, at) + toHtml(script) + html.slice(at)
  }

  report(error: unknown): void {
    const { onError = console.error } = this.options
    onError(error)
  }

  /** Stop React first. Destruction wakes a suspended render, which would start its atoms again. */
  end(): void {
    if (this.isOver) return
    this.isOver = true
    try {
      this.ecosystem.destroy()
    } catch (error) {
      this.report(error)
    }
  }
}

/** A script ahead of the doctype would put the browser in quirks mode. */
function placeInShell(html: string): number {
  if (!/^<(!doctype|html)[\s>]/i.test(html)) return 0

  // Only in scripts and styles does React leave a `<` unescaped.
  for (const match of html.matchAll(/<(script|style)[\s>].*?<\/\1>|(<\/head>)|<body[^>]*>/gs)) {
    const [tag, skipped, headEnd] = match
    if (!skipped) return match.index + (headEnd ? 0 : tag.length)
  }
  return html.length
}

function toHtml({ dangerouslySetInnerHTML, nonce }: StateScript): string {
  const escaped = nonce?.replace(/["&<>]/g, character => `&#${character.charCodeAt(0)};`)
  return `<script${escaped ? ` nonce="${escaped}"` : ''}>${dangerouslySetInnerHTML.__html}</script>`
}
