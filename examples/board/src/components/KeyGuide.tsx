const KEYS = [
  ['Arrows', 'choose a card'],
  ['Shift + arrows', 'move it'],
  ['Enter', 'rename'],
  ['Delete', 'delete'],
  ['Ctrl/⌘ Z', 'undo'],
  ['Shift Ctrl/⌘ Z', 'redo'],
]

export function KeyGuide() {
  return (
    <footer id="key-guide" className="key-guide">
      {KEYS.map(([keys, action]) => (
        <span key={keys}>
          <kbd>{keys}</kbd> {action}
        </span>
      ))}
    </footer>
  )
}
