/** The picture of the graph, and its controls. */
export const graphStyles = `
.canvas { background: var(--raised); flex: 1; min-height: 0; position: relative; }
.canvas > svg {
  cursor: grab; height: 100%; position: absolute; touch-action: none; user-select: none; width: 100%;
}
.canvas > svg:active { cursor: grabbing; }
.zoom, .matches {
  background: var(--ground); border: 1px solid var(--border); border-radius: 7px;
  display: flex; padding: 2px; position: absolute;
}
.zoom { inset: auto auto 10px 12px; }

.finder { position: relative; }
.finder input { width: 200px; }
.matches { box-shadow: 0 6px 20px #0003; flex-direction: column; min-width: 100%; top: 30px; z-index: 1; }
.matches button { text-align: left; }
.legend::before {
  border-top: 1.5px solid; content: ''; display: inline-block; margin: 0 6px 4px; width: 20px;
}
.legend.static::before { border-top-style: dashed; }

marker { fill: var(--muted); }
.line { fill: none; opacity: 0.7; stroke: var(--muted); stroke-width: 1.25; }
.line.static { stroke-dasharray: 4 4; }
.line[data-lit='true'] { opacity: 1; stroke: var(--accent); stroke-width: 2; }

.box { cursor: pointer; outline: none; }
.box rect {
  fill: color-mix(in srgb, var(--kind) 7%, var(--ground));
  stroke: color-mix(in srgb, var(--kind) 55%, var(--ground));
}
.box:hover rect, .box:focus-visible rect { stroke: var(--kind); stroke-width: 2; }
.box text { dominant-baseline: central; fill: var(--text); font: var(--mono); text-anchor: middle; }
.box tspan { fill: var(--kind); }
.box[aria-current='true'] rect { fill: var(--kind); stroke: var(--kind); }
.box[aria-current='true'] text { fill: var(--ground); }
.box rect.flash {
  animation: flash 700ms ease-out; fill: #ffc233; fill-opacity: 0.25; opacity: 0;
  stroke: #f0a500; stroke-width: 2;
}
@keyframes flash { from { opacity: 1; } }
@media (prefers-reduced-motion) {
  .box rect.flash { animation-timing-function: step-end; fill: none; }
}
`
