import { useAtomState } from 'ionium/react'
import { themeAtom, themes, type Theme } from '../state/preferences.ts'

const labels: Record<Theme, string> = { system: 'Auto', light: 'Light', dark: 'Dark' }

export function ThemeSwitch() {
  const [current, setTheme] = useAtomState(themeAtom)

  return (
    <div className="themes" role="group" aria-label="Theme">
      {themes.map(theme => (
        <button key={theme} aria-pressed={theme === current} onClick={() => setTheme(theme)}>
          {labels[theme]}
        </button>
      ))}
    </div>
  )
}
