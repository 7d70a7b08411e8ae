import { markup, type Markup } from '../../drawing/markup'
import type { Table } from '../table'

/** `look` is a class for the style sheet. Figures with a footnote's asterisk stand out. */
export function dataTable({ headings, nameColumns, rows, notes }: Table, look = ''): Markup {
  const head = headings.map((heading, column) =>
    column < nameColumns ? markup`<th class="label">${heading}</th>` : markup`<th>${heading}</th>`,
  )
  const cell = (text: string, column: number): Markup =>
    column < nameColumns
      ? markup`<th class="label" scope="row">${text}</th>`
      : markup`<td>${text.startsWith('*') ? markup`<mark>${text}</mark>` : text}</td>`
  const body = rows.map((row) => markup`<tr>${row.map(cell)}</tr>\n`)
  return markup`${
    rows.length > 0 &&
    markup`<div class="data ${look}"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`
  }${notes.map((note) => markup`<p class="aside">${note}</p>`)}`
}
