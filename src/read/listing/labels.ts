import type { Names } from '../../graph/graph'
import { counted, quote, Tally } from '../messages'
import { NameTable } from './name-table'

/**
 * Names vertex v by `labels[v]`. Its number from 1 stands in for no label, and tells repeats apart
 * unless it has an id.
 */
export function labelledNames(
  count: number,
  labels: (string | undefined)[],
  notes: string[],
  idOf?: (vertex: number) => string,
): Names {
  const given = new NameTable()
  const isRepeated: boolean[] = []
  for (let vertex = 0; vertex < count; vertex++) {
    const known = given.count
    const label = given.internText(labels[vertex] || String(vertex + 1))
    isRepeated[label] = label < known
  }
  const unlabelled = new Tally()
  labels.forEach((label, vertex) => label === '' && unlabelled.add(() => String(vertex + 1)))
  unlabelled.report(
    notes,
    (empty) => `Put the vertex's number in place of ${counted(empty, 'empty label')}`,
  )
  if (given.count === count) return given.finish(notes)

  const names = new NameTable()
  const renamed = new Tally()
  for (let vertex = 0; vertex < count; vertex++) {
    let name = labels[vertex] || String(vertex + 1)
    if (isRepeated[given.internText(name)]) {
      do name += ` (${idOf?.(vertex) ?? vertex + 1})`
      while (given.has(name) || names.has(name))
      renamed.add(() => quote(name))
    }
    names.internText(name)
  }
  renamed.report(
    notes,
    (alike) =>
      `Added their ${idOf ? 'ids' : 'numbers'} to ${counted(alike, 'vertex', 'vertices')} whose labels repeat`,
  )
  return names.finish(notes)
}
