/** The themes, the controls, and the frame of the panel. */
export const frameStyles = `
/* From inside a shadow root, "important" beats every rule of the page. */
:host { all: initial !important; display: contents !important; }
* { box-sizing: border-box; margin: 0; scrollbar-width: thin; }

.dock {
  --ground: light-dark(#fff, #14161d);
  --raised: light-dark(#f6f7f9, #1b1e27);
  --hover: light-dark(#eceef3, #262a36);
  --border: light-dark(#dde0e7, #2f3442);
  --text: light-dark(#1b1f2a, #e4e7ef);
  --muted: light-dark(#5d6678, #98a1b5);
  --accent: light-dark(#4b55d2, #9aa4ff);
  --chosen: light-dark(#e8eafd, #272c52);
  --green: light-dark(#0a7350, #5ad8a4);
  --red: light-dark(#be2a40, #ff8d9a);
  --amber: light-dark(#955700, #f0b95e);
  --mono: 12px/20px ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  color: var(--text);
  color-scheme: light dark;
  direction: ltr;
  font: 12.5px/20px system-ui, sans-serif;
  position: fixed;
  z-index: 2147483000;
}
[data-theme='dark'] { color-scheme: dark; }
[data-theme='light'] { color-scheme: light; }
[data-kind='atom'] { --kind: var(--accent); }
[data-kind='selector'] { --kind: var(--green); }
[data-kind='function'] { --kind: var(--amber); }

:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
code { font: var(--mono); }
.muted { color: var(--muted); }
.fill { flex: 1; min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.icon {
  display: block; fill: none; flex: none; height: 16px; width: 16px;
  stroke: currentColor; stroke-linecap: round; stroke-linejoin: round; stroke-width: 1.5;
}

button, input, textarea {
  background: var(--ground); border: 1px solid var(--border); border-radius: 6px;
  color: inherit; font: inherit; padding: 2px 9px;
}
input { min-width: 0; }
::placeholder { color: var(--muted); }
button { cursor: pointer; flex: none; white-space: nowrap; }
button:hover { background: var(--hover); }
button.primary { background: var(--accent); border-color: transparent; color: var(--ground); }
button.quiet { border: 0; padding: 4px 7px; }
button.quiet:not(:hover) { background: none; }
button.link, button.fold { background: none; border: 0; border-radius: 3px; padding: 0; }
button.link { color: var(--accent); max-width: 100%; }
button.link:hover { text-decoration: underline; }
button.link:disabled { color: var(--muted); cursor: not-allowed; text-decoration: none; }

.launcher {
  border-radius: 50%; box-shadow: 0 2px 10px #0003; color: var(--accent);
  inset: auto 14px 14px auto; padding: 8px; position: fixed;
}
.launcher .icon { height: 20px; width: 20px; }

.panel {
  background: var(--ground); border-top: 1px solid var(--border); box-shadow: 0 -6px 24px #0002;
  contain: layout style; display: flex; flex-direction: column;
  inset: auto 0 0; max-height: 100vh; position: fixed;
}
.grip { cursor: ns-resize; height: 7px; inset: -4px 0 auto; position: absolute; touch-action: none; }
.grip:hover { background: var(--accent); opacity: 0.5; }

header {
  align-items: center; background: var(--raised); border-bottom: 1px solid var(--border);
  display: flex; flex: none; gap: 2px; overflow-x: auto; padding: 0 8px 0 12px;
}
header > .icon { color: var(--accent); }
header strong { margin: 0 14px 0 6px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
[role='tablist'] { display: flex; flex: 1; }
[role='tab'] { background: none; border: 0; border-radius: 0; color: var(--muted); padding: 8px 14px; }
[role='tab'][aria-selected='true'] { box-shadow: inset 0 -2px var(--accent); color: var(--text); }

[role='alert'] { color: var(--red); }
.notice {
  align-items: center; background: color-mix(in srgb, currentColor 7%, transparent);
  border-bottom: 1px solid var(--border); display: flex; padding: 2px 8px 2px 12px;
}
.notice span { flex: 1; max-height: 60px; overflow: auto; overflow-wrap: anywhere; }

.view { contain: strict; display: flex; flex: 1; }
.master, .detail { display: flex; flex-direction: column; min-height: 0; min-width: 0; }
.master { flex: 2; }
.detail { border-left: 1px solid var(--border); flex: 1; }
.master.narrow { flex: 3; }
.detail.wide { flex: 4; }
.blank {
  align-items: center; color: var(--muted); flex: 1; justify-content: center; text-align: center;
}
.toolbar {
  align-items: center; border-bottom: 1px solid var(--border); display: flex; flex: none;
  gap: 8px; height: 40px; padding: 0 12px; white-space: nowrap;
}
.toolbar > input { flex: 1; }

@media (max-width: 720px) {
  .view { flex-direction: column; }
  .master, .master.narrow, .detail.wide { flex: 1; }
  .detail { border-left: 0; border-top: 1px solid var(--border); }
}
`
