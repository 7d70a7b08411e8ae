/** Tells the user which columns were guessed, and which were left out. */
import { examples, quote } from '../messages'
import type { ReadingOptions } from '../reading-options'
import { columnValues, isNumeric, isTimestamp, isWhole } from '../text/sample'
import { namedEnds, type ColumnPair } from './column-names'
import type { Grid } from './grid'
import { unusedNote } from '../unused-fields'
import { columnAfter, isNamelessWeight, type WeightChoice } from './weight'

/** Fewer different values may rise by chance, or in a list that is sorted by weight. */
const TELLING_TIMES = 30

export function columnNotes(
  grid: Grid,
  ends: ColumnPair,
  { found, weight, attributes }: WeightChoice,
  options: ReadingOptions,
): string[] {
  if (attributes) return []
  const { header, width, first } = grid
  const unused = [...Array(width).keys()].filter(
    (column) => column >= first && header?.[column] !== '' && ![...ends, found].includes(column),
  )
  const use = { ends, weight, unused }
  return header ? byName(header, grid, use, options) : byNumber(grid, use, options)
}

interface ColumnUse {
  ends: ColumnPair
  weight: number | undefined
  unused: number[]
}

function byName(
  header: string[],
  grid: Grid,
  { ends, weight, unused }: ColumnUse,
  options: ReadingOptions,
): string[] {
  const notes: string[] = []
  if (!namedEnds(header) && (options.source === undefined || options.target === undefined)) {
    const [source, target] = ends.map((column) => quote(header[column]))
    notes.push(`Read the header's columns ${source} and ${target} as the edges' ends.`)
  }
  if (unused.length > 0) {
    const numeric = unused.find((column) => isNumeric(grid.body[0]?.fields[column] ?? ''))
    const [taken, candidate] = [weight, options.unweighted ? undefined : numeric].map((column) =>
      column === undefined ? undefined : header[column],
    )
    const names = unused.map((column) => header[column])
    notes.push(unusedNote('column', names, taken, candidate))
  } else if (weight !== undefined && isNamelessWeight(grid, columnAfter(ends))) {
    notes.push(`Took the weights from ${quote(header[weight])}.`)
  }
  return notes
}

function byNumber(
  { body }: Grid,
  { ends, weight, unused }: ColumnUse,
  options: ReadingOptions,
): string[] {
  const notes: string[] = []
  const next = columnAfter(ends)
  const values = columnValues(body, next)
  const isGuess = options.weight === undefined && !options.unweighted
  if (isGuess && values.length > 0 && values.every(isTimestamp)) {
    notes.push(
      `Column ${next + 1} looks like timestamps, so the edges have no weights. ` +
        `To take it as the weight, use --weight ${next + 1}.`,
    )
    unused.splice(unused.indexOf(next), 1)
  }
  if (isGuess && weight !== undefined && risesLikeTime(values)) {
    notes.push(
      `Took the weights from column ${next + 1}, though it only rises. If it is a time, use --unweighted.`,
    )
  }
  if (unused.length > 0) {
    const numbers = examples(unused.map((column) => String(column + 1)))
    const ignored = `${unused.length > 1 ? 'columns' : 'column'} ${numbers}`
    if (weight === undefined) notes.push(`Ignored ${ignored}.`)
    else notes.push(`Took the weights from column ${weight + 1}; ignored ${ignored}.`)
  }
  return notes
}

/** Some files count seconds from their first event, which no range tells from a weight. */
function risesLikeTime(values: string[]): boolean {
  return (
    new Set(values).size >= TELLING_TIMES &&
    values.every((text, row) => isWhole(text) && Number(text) >= Number(values[row - 1] ?? 0))
  )
}
