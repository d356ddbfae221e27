import { createRoot } from 'react-dom/client'
import type { Ecosystem } from '../../ecosystem/Ecosystem.js'
import type { Cleanup } from '../../ecosystem/nodes/index.js'
import { Recorder } from '../model/Recorder.js'
import { Dock } from './Dock.js'
import { contentStyles } from './styles/content.js'
import { frameStyles } from './styles/frame.js'
import { graphStyles } from './styles/graph.js'

/**
 * Puts the Inspector in the page. A shadow root keeps its styles and the app's apart, and a React
 * root of its own keeps its refreshes from interrupting the app's transitions.
 */
export function mount(ecosystem: Ecosystem, startsOpen: boolean): Cleanup {
  const host = document.body.appendChild(document.createElement('ionium-inspector'))
  const shadow = host.attachShadow({ mode: 'open' })
  addStyles(shadow, frameStyles + contentStyles + graphStyles)
  // Typing in the panel must not set off the app's shortcuts.
  for (const type of ['keydown', 'keypress', 'keyup']) {
    host.addEventListener(type, event => event.stopPropagation())
  }

  const recorder = new Recorder(ecosystem)
  const root = createRoot(shadow.appendChild(document.createElement('div')))
  root.render(<Dock recorder={recorder} startsOpen={startsOpen} />)

  return () => {
    recorder.stop()
    host.remove()
    // `unmount` is synchronous, which React forbids while it commits the app's root.
    root.render(null)
  }
}

/** A constructed sheet needs no nonce under a Content Security Policy. jsdom has none. */
function addStyles(shadow: ShadowRoot, css: string): void {
  if (shadow.adoptedStyleSheets === undefined) {
    shadow.appendChild(document.createElement('style')).textContent = css
  } else {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(css)
    shadow.adoptedStyleSheets = [sheet]
  }
}
