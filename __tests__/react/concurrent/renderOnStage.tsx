import { createEcosystem, EcosystemProvider } from 'ionium/react'
import type { ReactNode } from 'react'
import { Stage } from './Stage.js'

const cleanups: (() => void)[] = []

jest.setTimeout(60_000)
afterEach(() => cleanups.splice(0).forEach(cleanup => cleanup()))

/** Renders `app` in a new ecosystem, until the end of the test, which fails if React complains. */
export async function renderOnStage(app: ReactNode) {
  const logError = jest.spyOn(console, 'error')
  const ecosystem = createEcosystem()
  const stage = new Stage()
  cleanups.push(() => {
    stage.close()
    ecosystem.destroy(true)
    expect(logError).not.toHaveBeenCalled()
  })
  await stage.render(<EcosystemProvider ecosystem={ecosystem}>{app}</EcosystemProvider>)
  return { ecosystem, stage }
}
