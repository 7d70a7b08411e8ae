import type { VertexRow } from '../../../preload/contract'
import { formatCount, formatWeight } from '../../../report/figures'

export interface Column {
  key: 'name' | 'innerWeight' | 'innerDegree' | 'degree' | 'share' | 'loss'
  heading: string
  meaning: string
  text(row: VertexRow): string
}

export interface Sorting {
  key: Column['key']
  ascending: boolean
}

function figures(
  key: Exclude<Column['key'], 'name'>,
  heading: string,
  meaning: string,
  format: (value: number) => string,
): Column {
  return {
    key,
    heading,
    meaning,
    text: ({ [key]: value }) => (value === undefined ? '–' : format(value)),
  }
}

const FIGURES = [
  figures('innerWeight', 'Weight', 'The weight of its edges to members', formatWeight),
  figures('innerDegree', 'Inside', 'Its edges to members', formatCount),
  figures('degree', 'In all', 'Its edges in the whole graph', formatCount),
  figures('share', 'y', 'How far the relaxation takes it in, from 0 to 1', (share) =>
    Math.min(Math.max(share, 0), 1).toFixed(2),
  ),
  figures('loss', 'Loss', 'What the subgraph loses by the best swap that lets it in', formatWeight),
]

/** The name, and the figures that these rows have. */
export function columnsFor(rows: VertexRow[], heading: string, weighted?: boolean): Column[] {
  const has = ({ key }: Column): boolean =>
    key === 'innerWeight' ? weighted === true : rows.some((row) => row[key] !== undefined)
  return [
    { key: 'name', heading, meaning: 'Its name', text: ({ name }) => name },
    ...FIGURES.filter(has),
  ]
}

/** "v2" comes before "v10". */
const byName = new Intl.Collator('en', { numeric: true }).compare

/** Ties keep their order, and a row without the figure comes last either way. */
export function sortedRows(rows: VertexRow[], sorting?: Sorting): VertexRow[] {
  if (!sorting) return rows
  const { key, ascending } = sorting
  const sign = ascending ? 1 : -1
  return rows.toSorted((a, b) => {
    if (key === 'name') return sign * byName(a.name, b.name)
    const [first, second] = [a[key], b[key]]
    if (first !== undefined && second !== undefined) return sign * (first - second)
    return Number(first === undefined) - Number(second === undefined)
  })
}
