import { hotReload, Inspector } from 'ionium/devtools'
import { useEcosystem } from 'ionium/react'
import { useEffect } from 'react'

/** The Inspector, and edits to atoms that apply without a reload. A production build has neither. */
export function Devtools() {
  const ecosystem = useEcosystem()

  useEffect(() => {
    const plugin = hotReload()
    ecosystem.registerPlugin(plugin)
    return () => ecosystem.unregisterPlugin(plugin)
  }, [ecosystem])

  return <Inspector />
}
