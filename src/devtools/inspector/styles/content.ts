/** Lists, details, values and diffs. */
export const contentStyles = `
.rows, .sheet { flex: 1; min-height: 0; overflow: auto; overscroll-behavior: contain; }
.rows { overflow-anchor: none; }
.columns, [role='option'], .moment { align-items: center; display: flex; gap: 12px; }
.columns, [role='option'] { padding: 0 12px; white-space: nowrap; }
.columns { border-bottom: 1px solid var(--border); color: var(--muted); font-size: 11px; }
[role='option'] { cursor: pointer; }
[role='option']:hover { background: var(--raised); }
[role='option'][aria-selected='true'] { background: var(--chosen); }
.name { align-items: center; display: flex; flex: none; gap: 8px; width: 30%; }
.scope { color: var(--muted); font: var(--mono); max-width: 55%; overflow: hidden; text-overflow: ellipsis; }
.status { color: var(--muted); flex: none; width: 44px; }
.status[data-status='Stale'] { color: var(--amber); }
.figure { flex: none; font-variant-numeric: tabular-nums; text-align: right; width: 68px; }

.label { color: var(--text); font: var(--mono); overflow: hidden; text-overflow: ellipsis; }
.link .label { display: block; }
.label::before {
  background: var(--kind); border-radius: 50%; content: ''; display: inline-block;
  height: 7px; margin: 0 7px 1px 1px; width: 7px;
}
.label[data-kind='selector']::before { border-radius: 1px; rotate: 45deg; }
.label[data-kind='function']::before { border-radius: 1px; }
.tag {
  background: color-mix(in srgb, currentColor 12%, transparent); border-radius: 4px;
  color: var(--amber); flex: none; font-size: 11px; line-height: 16px; padding: 0 5px;
}
.tag[data-activity] { color: var(--accent); }
.tag[data-activity$='failed'] { color: var(--red); }

h2, h2 .label { font-size: 13px; font-weight: 600; }
h3 {
  color: var(--muted); font-size: 10.5px; font-weight: 600; letter-spacing: 0.05em;
  margin: 10px 0 2px; text-transform: uppercase;
}
h3:first-child { margin-top: 0; }
.heading { align-items: baseline; display: flex; gap: 10px; margin-top: 10px; }
.sheet { overflow-wrap: anywhere; padding: 8px 12px 14px; }
.chips { display: flex; flex-wrap: wrap; gap: 0 16px; }
.editor { display: grid; gap: 6px; justify-items: start; }
.editor textarea { background: var(--raised); font: var(--mono); resize: vertical; width: 100%; }

.leaf, .branch, .diff { font: var(--mono); }
.nested > .leaf { padding-left: 14px; }
.nested { border-left: 1px solid var(--border); margin-left: 4px; padding-left: 9px; }
.fold { display: block; max-width: 100%; overflow: hidden; text-overflow: ellipsis; }
.fold::before {
  background: var(--muted); clip-path: polygon(15% 0, 90% 50%, 15% 100%); content: '';
  display: inline-block; height: 8px; margin: 0 5px 0 1px; width: 8px;
}
.fold[aria-expanded='true']::before { rotate: 90deg; }
.key { color: var(--text); }
[data-type='string'] { color: var(--green); }
[data-type='number'], [data-type='bigint'], [data-type='boolean'] { color: var(--accent); }
[data-type='function'], [data-type='object'], [data-type='symbol'] { color: var(--amber); }
[data-type='undefined'] { color: var(--muted); }

.recording::before {
  background: var(--red); border-radius: 50%; content: ''; display: inline-block;
  height: 8px; margin: 0 6px 0 4px; width: 8px;
}
.recording[data-paused='true']::before { background: var(--muted); }
.moment { flex: 1; font-variant-numeric: tabular-nums; min-width: 0; }
.moment[data-undone='true'] { opacity: 0.5; }
.number { min-width: 32px; }

[data-depth] { position: relative; }
[data-depth]:not([data-depth='0'])::before {
  border: solid var(--muted); border-radius: 0 0 0 4px; border-width: 0 0 1px 1px; content: '';
  height: 12px; left: -12px; opacity: 0.6; position: absolute; top: 0; width: 8px;
}
.step { align-items: center; display: flex; gap: 10px; height: 23px; white-space: nowrap; }
.step > button { max-width: 50%; }
.write { display: grid; gap: 12px; grid-template-columns: minmax(0, 1fr) minmax(0, 3fr); padding: 3px 0; }
.write + .write { border-top: 1px solid var(--border); }
.diff { color: var(--muted); }
del, ins {
  background: color-mix(in srgb, currentColor 11%, transparent); border-radius: 3px; padding: 1px 3px;
}
del { color: var(--red); text-decoration-color: color-mix(in srgb, currentColor 45%, transparent); }
ins { color: var(--green); text-decoration: none; }
`
