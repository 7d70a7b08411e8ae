import type { Table } from '../report/table'

export const LINE_WIDTH = 80

/** Joins words into lines of at most `width` characters. A longer word gets a line of its own. */
export function wrap(words: string[], width: number): string[] {
  const lines: string[] = []
  for (const word of words) {
    const last = lines.at(-1)
    if (last === undefined || last.length + word.length >= width) lines.push(word)
    else lines[lines.length - 1] = `${last} ${word}`
  }
  return lines
}

/** The table and its notes, each after a blank line. */
export function tableLines({ headings, nameColumns, rows, notes }: Table): string[] {
  const grid = rows.length > 0 ? [headings, ...rows] : []
  const widths = headings.map((_, column) => Math.max(...grid.map((row) => row[column].length)))
  const aligned = (text: string, column: number): string =>
    column < nameColumns ? text.padEnd(widths[column]) : text.padStart(widths[column])
  const blocks = [
    grid.map((row) => row.map(aligned).join('  ').trimEnd()),
    notes.flatMap((note) => wrap(note.split(' '), LINE_WIDTH)),
  ]
  return blocks.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : []))
}
