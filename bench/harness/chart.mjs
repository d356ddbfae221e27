const WIDTH = 760
const LEFT = 290
const RIGHT = 24
const TOP = 64
const ROW = 26
/** The axis is logarithmic, between these multiples of the first library's figure. */
const TICKS = [0.01, 0.1, 1, 10, 100]

/** A colour that stays distinct for colour-blind readers, and a shape for when it does not. */
const MARKS = {
  alien: ['#0072b2', 'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0'],
  zedux1: ['#d55e00', 'M-4 -4h8v8h-8z'],
  zedux2: ['#e69f00', 'M0 -5.5l5.5 5.5l-5.5 5.5l-5.5 -5.5z'],
  jotai: ['#009e73', 'M0 -5l5 9h-10z'],
  tanstack: ['#cc79a7', 'M0 5l5 -9h-10z'],
}

const escape = text => text.replace(/[<&]/g, character => `&#${character.charCodeAt(0)};`)
const text = (x, y, content, anchor = 'start') =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${escape(content)}</text>`
const mark = (name, x, y) =>
  `<path transform="translate(${x} ${y})" d="${MARKS[name][1]}" fill="${MARKS[name][0]}"/>`

function xOf(ratio) {
  const [min, max] = [TICKS[0], TICKS.at(-1)]
  const share = Math.log(Math.min(max, Math.max(min, ratio)) / min) / Math.log(max / min)
  return Math.round(LEFT + share * (WIDTH - LEFT - RIGHT))
}

/** An SVG with a row for each measure, and in it each peer's figure over ionium's. */
export function drawChart({ measures }, libraries) {
  const peers = libraries.filter(({ name }) => name in MARKS)
  const rows = measures.filter(
    ({ results }) => results.ionium && peers.some(({ name }) => results[name]),
  )
  const bottom = TOP + rows.length * ROW

  const legend = peers.map(({ label, name }, index) => {
    const x = LEFT - 100 + index * 110
    return mark(name, x, 44) + text(x + 10, 48, label)
  })
  const grid = TICKS.map(tick => {
    const stroke = tick === 1 ? '#333' : '#ddd'
    const label = tick === 1 ? 'ionium' : `${tick}×`
    const line = `<path d="M${xOf(tick)} ${TOP}V${bottom}" stroke="${stroke}"/>`
    return line + text(xOf(tick), bottom + 18, label, 'middle')
  })
  const marks = rows.map(({ results, title }, index) => {
    const y = TOP + (index + 0.5) * ROW
    const dots = peers
      .filter(({ name }) => results[name])
      .map(({ name }) => mark(name, xOf(results[name].median / results.ionium.median), y))
    const rule = `<path d="M${LEFT} ${y}H${WIDTH - RIGHT}" stroke="#eee"/>`
    return rule + text(LEFT - 14, y + 4, title, 'end') + dots.join('')
  })

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" width="${WIDTH}" font-family="system-ui, sans-serif" font-size="12" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      WIDTH / 2,
      20,
      "Each peer's time or heap over ionium's. Left of the line, it wins.",
      'middle',
    ),
    ...legend,
    ...grid,
    ...marks,
    '</svg>\n',
  ].join('\n')
}
