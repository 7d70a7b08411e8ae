/** Tells the text formats that have no reader from edge lists, so that none is misread as one. */
import { columnValues, isNumeric, isWhole, usualCount, type Sample } from './sample'
import type { Table } from './separator'

/** Matched against the text from its first line that is no comment. */
const MARKS: [RegExp, string][] = [
  [/^\s*<(?=[^]*<graphml[\s>])|^\s*<graphml[\s>]/i, 'GraphML'],
  [/^\s*<(?=[^]*<gexf[\s>])|^\s*<gexf[\s>]/i, 'GEXF'],
  [/^\s*<(!doctype html|html[\s>])/i, 'a web page (HTML)'],
  [/^\s*<(\?xml|!--|!doctype|[\w:]+ +[\w:]+=["']|(?<tag>\w+)>\s*<[^]*<\/\k<tag>>\s*$)/i, 'XML'],
  [/^\s*(\{\s*("[^"\n]*"\s*:|\}\s*$)|\[\s*([[{]|"[^"\n]*"\s*,|\d+\s*,|\]\s*$))/, 'JSON'],
  [/^(\s*(creator|version|comment)\b.*\n){0,5}\s*graph\s*\[/i, 'GML'],
  [/^(\s*\/\/.*\n){0,20}\s*(strict\s+)?(di)?graph\s*("[^"\n]*"|\w+)?\s*\{/i, 'Graphviz DOT'],
  [/^\s*\*(vertices\s+\d|network\b|(edges|arcs)(list)?[ \t]*\n)/i, 'a Pajek network'],
  [/^\s*dl[\s,]+n\w?\s*=/i, 'UCINET DL'],
  [/^\s*nodedef>/i, 'GDF'],
  [/^\s*\(tlp\s/, 'a Tulip graph'],
  [/^\s*LEDA\.GRAPH/, 'a LEDA graph'],
  [/^version https:\/\/git-lfs\./, 'a Git LFS pointer in place of the data'],
]

const COMMON_RELATION = /^(pp|pd|pr|rc|cr|gl|pm|mp|[-<=>]+)$/

export function markedFormat(text: string): string | undefined {
  return MARKS.find(([mark]) => mark.test(text))?.[1]
}

/** A line `p edge n m`; or, where that was lost, nothing but lines `e u v`, comments and counts. */
export function isDimacs({ rows }: Sample): boolean {
  const lines = rows.map(({ fields }) => fields.join(' '))
  if (lines.some((line) => /^p [a-z]+ \d+ \d+/.test(line))) return true
  const edges = lines.filter((line) => /^e \d+ \d+/.test(line)).length
  const others = lines.filter((line) => /^(c( |$)|\d+( \d+)?$)/.test(line)).length
  return edges > 1 && edges + others === lines.length
}

/** `n m [fmt [ncon]]`, then each vertex's neighbours on a line, so that each edge shows twice. */
export function isMetis({ rows: [size, ...rows], complete }: Sample, ending: string): boolean {
  if (!size || size.fields.length < 2 || size.fields.length > 4) return false
  if (![size, ...rows].every(({ fields }) => fields.every(isWhole))) return false
  const [vertices, edges, code = 0, vertexWeights = 1] = size.fields.map(Number)
  if (!/^[01]{1,3}$/.test(String(code))) return false
  const skipped = Number(code >= 100) + (code % 100 >= 10 ? vertexWeights : 0)
  const stride = 1 + (code % 10)

  const arcs = new Set<string>()
  const pairs: number[][] = []
  let vertex = 0
  for (const { fields, blanksBefore } of rows) {
    vertex += 1 + blanksBefore
    for (let at = skipped; at < fields.length; at += stride) {
      arcs.add(`${vertex} ${fields[at]}`)
      pairs.push([vertex, Number(fields[at])])
    }
  }
  if (vertex > vertices) return false
  if (/^\.(graph|metis)$/.test(ending) && rows.some(({ fields }) => fields.length > 3)) return true
  const checkable = pairs.filter(([, to]) => to <= vertex)
  return (
    checkable.length > 0 &&
    checkable.every(([from, to]) => from !== to && arcs.has(`${to} ${from}`)) &&
    (!complete || pairs.length === 2 * edges)
  )
}

/** `source relation target…`, where the few relations never occur as vertices. */
export function isSif({ rows, separator }: Table, ending: string): boolean {
  if (ending === '.sif') return usualCount(rows) !== 2
  const edges = rows.filter(({ fields }) => fields.length > 2)
  if (edges.length === 0 || rows.some(({ fields }) => fields.length === 2)) return false
  const [sources, relations, targets] = [0, 1, 2].map((column) => columnValues(edges, column))
  const vertices = new Set([...sources, ...targets])
  if (relations.length === 0 || relations.some((name) => vertices.has(name))) return false
  if (relations.every((name) => COMMON_RELATION.test(name))) return true
  if (relations.some(isNumeric) || targets.some(isNumeric)) return false
  // These are more likely names with spaces.
  if (separator === ' ' && rows.every(({ fields }) => fields.length > 3)) return false
  const fewRelations = new Set(relations).size < new Set(targets).size
  const known = new Set(sources)
  return fewRelations || targets.some((name) => known.has(name))
}
