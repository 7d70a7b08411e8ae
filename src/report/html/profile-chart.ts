import { formatWeight } from '../figures'
import type { Profile } from '../paper-tables'
import { bottomAxis, leftAxis, linearAxis, logarithmicAxis } from './axes'
import { markup, type Markup } from './markup'

const WIDTH = 320
const HEIGHT = 240
const PIXELS: [number, number] = [52, WIDTH - 22]
/** Ratios that reach this far get a logarithmic scale. */
const LOGARITHMIC_FROM = 5

/** The classes of a chart's curves, in order. */
export const CURVE_LOOKS = ['found', 'bound']

export function profileChart(title: string, curves: Profile[]): Markup {
  const last = Math.max(...curves.flatMap(({ points }) => points.map(({ ratio }) => ratio)))
  // A little further, so that the last step shows.
  const end = last > 1 ? last ** 1.03 : 2
  const x = end < LOGARITHMIC_FROM ? linearAxis(1, end, PIXELS) : logarithmicAxis(1, end, PIXELS)
  const y = linearAxis(0, 1, [HEIGHT - 32, 44])
  const lines = curves.map(
    ({ points }, at) =>
      markup`<path class="line ${CURVE_LOOKS[at]}" d="M${x.place(1)} ${y.place(points[0].share)}${points.map(
        ({ ratio, share }) => markup`H${x.place(ratio)}V${y.place(share)}`,
      )}H${x.pixels[1]}"/>`,
  )
  const percent = (share: number): string => `${Math.round(100 * share)}%`
  const winners = curves.map(
    ({ label, points }) => `${label}: least on ${percent(points[0].share)}.`,
  )
  return markup`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}. ${winners.join(' ')}">
    <text class="title" x="14" y="25">${title}</text>
    ${leftAxis(x, y, percent)}${bottomAxis(x, y.pixels[0], (ratio) => `${formatWeight(ratio)}×`)}${lines}
    </svg>`
}
