import { useState, type ReactElement } from 'react'
import type { Recorder } from '../model/Recorder.js'
import { Icon } from './Icon.js'
import { Panel } from './Panel.js'

interface Props {
  recorder: Recorder
  startsOpen: boolean
}

/** The panel, or the button that opens it. */
export function Dock({ recorder, startsOpen }: Props): ReactElement {
  // Focus follows only a toggle, so that the page keeps it on loading.
  const [toggled, setToggled] = useState<boolean>()
  const [theme, setTheme] = useState<'dark' | 'light'>()
  const [height, setHeight] = useState(420)

  function switchTheme(): void {
    const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
    setTheme(isDark ? 'light' : 'dark')
  }

  return (
    <div className="dock" data-theme={theme}>
      {(toggled ?? startsOpen) ? (
        <Panel
          height={height}
          onClose={() => setToggled(false)}
          onResize={setHeight}
          onSwitchTheme={switchTheme}
          recorder={recorder}
          takesFocus={toggled === true}
        />
      ) : (
        <button
          aria-label="Open the ionium Inspector"
          autoFocus={toggled === false}
          className="launcher"
          onClick={() => setToggled(true)}
          title="Open the ionium Inspector"
        >
          <Icon name="logo" />
        </button>
      )}
    </div>
  )
}
