import { counted, examples, quote } from './messages'

/**
 * Says which of the columns or attributes were not read. `candidate` is one of them that holds
 * numbers, to offer where there is no `weight`.
 */
export function unusedNote(
  kind: 'column' | 'edge attribute',
  unused: string[],
  weight: string | undefined,
  candidate: string | undefined,
): string {
  const list = `${counted(unused.length, kind)} (${examples(unused.map(quote))})`
  if (weight !== undefined) return `Took the weights from ${quote(weight)}; ignored ${list}.`
  if (candidate === undefined) return `Ignored ${list}.`
  return `Ignored ${list}. To take weights from one, use --weight ${quote(candidate)}.`
}
