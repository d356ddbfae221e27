import type { ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { until, watchPaints } from './paints.js'
import { reactIsIdle } from './reactIsIdle.js'

/** A React root on the real scheduler, with a record of every screen that a user could have seen. */
export class Stage {
  /** Each screen is the texts of its visible `<p>` elements. */
  readonly screens: string[][] = []
  private readonly element = document.body.appendChild(document.createElement('div'))
  private readonly root = createRoot(this.element)
  private readonly stopWatching = watchPaints(this.element, () => {
    if (String(this.screen) !== String(this.screens.at(-1))) this.screens.push(this.screen)
  })

  get screen(): string[] {
    // Suspense hides what it has replaced with a fallback, and does not remove it.
    const visible = Array.from(this.element.querySelectorAll('p')).filter(
      line => !line.closest('[style*="display: none"]'),
    )
    return visible.map(line => line.textContent)
  }

  async render(app: ReactNode): Promise<void> {
    this.root.render(app)
    await until(() => this.element.hasChildNodes())
    // Passive effects come in a later task, and a test should not start in a race with them.
    await reactIsIdle()
  }

  /** Clicks the button with this name, which React treats as urgent input. */
  click(name: string): void {
    this.element.querySelector<HTMLElement>(`button[name="${name}"]`)!.click()
  }

  /** Waits for the screen to be exactly these lines. */
  shows(...lines: string[]): Promise<void> {
    return until(
      () => String(this.screen) === String(lines),
      () => `the screen [${lines}]. It showed:\n${this.screens.join('\n')}`,
    )
  }

  close(): void {
    this.stopWatching()
    this.root.unmount()
    this.element.remove()
  }
}
