/** What the names in a header say about the columns. */

const ROLE_SUFFIX = '(node|vertex)?(id|name|label)?'
const role = (words: string): RegExp => new RegExp(`^(node|vertex|id)?(${words})${ROLE_SUFFIX}$`)
const SOURCE = role('source|src|from')
const TARGET = role('target|tgt|trg|dst|dest|destination|to')

/** Pairs that name the ends in a header, but could as well be two vertices. */
const LIKELY_ENDS = [
  ['u', 'v'],
  ['i', 'j'],
  ['level0', 'level1'],
  ['exporter', 'importer'],
  ['head', 'tail'],
  ['start', 'end'],
  ['origin', 'destination'],
  ['sender', 'receiver'],
  ['sender', 'recipient'],
  ['parent', 'child'],
  ['ego', 'alter'],
  ['bait', 'prey'],
  ['source', 'sink'],
  ['left', 'right'],
  ['first', 'second'],
  ['subject', 'object'],
  ['citing', 'cited'],
  ['caller', 'callee'],
  ['winner', 'loser'],
  ['row', 'col'],
  ['row', 'column'],
  ['quelle', 'ziel'],
  ['von', 'nach'],
  ['source', 'cible'],
  ['origen', 'destino'],
].map((pair) => pair.map(role))

/** The best name first. */
const WEIGHT_NAMES = [
  /^(edge ?)?weights?$/,
  /^combined ?score$/,
  /^(value|score|rating)s?$/,
  /^(w|wt|wgt|gewicht|poids|peso)$/,
  /\bweights?\b/,
  /\b(value|score|rating)s?\b/,
]
/** Identifiers, properties of one end, and p-values, which fall as a tie grows stronger. */
const NEVER_A_WEIGHT = /\b(id|source|target|node|vertex)\b|\b[pqe] value\b/
const KIND_OF_THING = role(
  '(account|actor|(co)?author|buyer|character|company|contact|customer|disease|drug|employee|' +
    'entity|film|follow(er|ee|ed)|friend|gene|group|item|manager|member|movie|name|organi[sz]ation|' +
    'paper|partner|person|product|project|protein|seller|student|supplier|user)s?',
)

const COLUMN_WORD =
  /\b(source|src|target|origin|dest|destination|from|to|node|vertex|neighbou?r|id|name|label)\b/

export type ColumnPair = [source: number, target: number]

/** `FromNodeId` and `from_node_id` both give `from node id`. */
export function words(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
}

const squeezed = (name: string): string => words(name).replaceAll(' ', '')

export const isSourceName = (name: string): boolean => SOURCE.test(squeezed(name))

/** Like `Person` or `company_name`: what a column holds, and hardly what a vertex is called. */
export const isKindOfThing = (name: string): boolean => KIND_OF_THING.test(squeezed(name))

/** Like `origin_city` or `TargetGene`. */
export const hasColumnWord = (name: string): boolean => COLUMN_WORD.test(words(name))

/** What pandas, R and Excel call a column that has no name: `2`, `V3`, `Column3`. */
export const isPlaceholder = (name: string): boolean => /^(v|x|column ?)?\d$/i.test(name)

/** The columns named like `source` and `target`. */
export function certainEnds(header: string[]): ColumnPair | undefined {
  return findPair(header, SOURCE, TARGET)
}

/** The columns named like `u` and `v`, `node1` and `node2`, or `Gene A` and `Gene B`. */
export function likelyEnds(header: string[]): ColumnPair | undefined {
  const names = header.map(squeezed)
  for (const [source, name] of names.entries()) {
    const [, stem, mark, suffix] = /^(\p{L}+?)(1|a)(id|name)?$/u.exec(name) ?? []
    if (!stem || (mark === 'a' && stem.length < 3)) continue
    const target = names.indexOf(`${stem}${mark === '1' ? '2' : 'b'}${suffix ?? ''}`)
    if (target >= 0) return [source, target]
  }
  return LIKELY_ENDS.map(([source, target]) => findPair(header, source, target)).find(Boolean)
}

export const namedEnds = (header: string[]): ColumnPair | undefined =>
  certainEnds(header) ?? likelyEnds(header)

/** The column named like a weight, leaving out `taken`. */
export function weightColumn(header: string[], taken: number[] = []): number | undefined {
  const names = header.map((name, column) =>
    taken.includes(column) || NEVER_A_WEIGHT.test(words(name)) ? '' : words(name),
  )
  return WEIGHT_NAMES.map((pattern) => names.findIndex((name) => pattern.test(name))).find(
    (column) => column >= 0,
  )
}

function findPair(header: string[], source: RegExp, target: RegExp): ColumnPair | undefined {
  const names = header.map(squeezed)
  const find = (pattern: RegExp): number => names.findIndex((name) => pattern.test(name))
  const pair: ColumnPair = [find(source), find(target)]
  return pair.includes(-1) ? undefined : pair
}
