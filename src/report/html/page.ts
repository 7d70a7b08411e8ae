// The frame and the building blocks that all HTML reports share.
import { version } from '../../../package.json'
import type { Key } from '../../drawing/inks'
import inks from '../../drawing/inks.css?raw'
import { Markup, markup, type Content } from '../../drawing/markup'
import type { Fact } from '../facts'
import { formatCount } from '../figures'
import { REPORT_MEMBER_LIMIT } from '../report-input'
import type { Verdict } from '../wording'
import styles from './page.css?raw'

/** Nothing runs and nothing is fetched. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'"

/** A whole, self-contained document: a report of some `kind` on one `subject`. */
export function page(kind: string, subject: string, title: string, body: Content): string {
  return markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${subject}: ${title}</title>
    <style>${new Markup(inks + styles)}</style>
    </head>
    <body>
    <header>
      <p class="kind"><b>Thicket</b> ${kind}</p>
      <h1>${title}</h1>
      <p class="subject"><bdi>${subject}</bdi></p>
    </header>
    <main>${body}</main>
    <footer>Made with Thicket ${version}. Bounds and gaps are rounded up at the last digit shown.</footer>
    </body>
    </html>
  `.source
}

export function section(heading: string, content: Content): Markup {
  return markup`<section><h2>${heading}</h2>${content}</section>\n`
}

/** One that may run over several printed pages. */
export function longSection(heading: string, content: Content): Markup {
  return markup`<section class="long"><h2>${heading}</h2>${content}</section>\n`
}

/** Side by side where there is room. */
export function columns(...contents: Markup[]): Markup {
  return markup`<div class="columns">${contents}</div>\n`
}

/** Facts as rows, or as a strip of large figures. */
export function factList(facts: Fact[], look: 'rows' | 'figures' = 'rows'): Markup {
  const items = facts.map(
    ([label, value]) => markup`<div><dt>${label}</dt><dd><bdi>${value}</bdi></dd></div>\n`,
  )
  return markup`<dl class="${look}">${items}</dl>`
}

export function verdictPanel({ headline, sentences }: Verdict, figures: Fact[]): Markup {
  return markup`<section class="verdict">
    <h2>${headline}</h2>
    <p>${sentences.join(' ')}</p>
    ${figures.length > 0 && factList(figures, 'figures')}
    </section>`
}

export function noteList(heading: string, notes: string[]): Content {
  const items = notes.map((note) => markup`<li>${note}</li>`)
  return notes.length > 0 && markup`<h3>${heading}</h3><ul class="notes">${items}</ul>`
}

export function nameChips(names: string[], limit = REPORT_MEMBER_LIMIT): Markup {
  const items = names.slice(0, limit).map((name) => markup`<li><bdi>${name}</bdi></li>`)
  const rest = names.length - items.length
  return markup`<ul class="chips">${items}</ul>${
    rest > 0 &&
    markup`<p class="aside">The JSON report has the other ${formatCount(rest)}, too.</p>`
  }`
}

/** Of a drawing that fills the page's width, in its own units. */
export const FIGURE_WIDTH = 880

export function framed(svg: Markup, title?: string): Markup {
  return markup`<div class="frame">${title !== undefined && markup`<p class="title">${title}</p>`}${svg}</div>`
}

export function figure(frames: Content, legend: Key[], caption: Content): Markup {
  const keys = legend.map(
    ({ label, sign, ink }) =>
      markup`<li><i class="${sign}" style="--tone: var(--${ink})"></i>${label}</li>`,
  )
  return markup`<figure>${frames}
    <figcaption><ul class="legend">${keys}</ul>${caption}</figcaption>
    </figure>`
}
