/** Tells the text formats that have no reader from edge lists, so that none is misread as one. */

/** Matched against the text from its first line that is no comment. */
const MARKS: [RegExp, string][] = [
  [/^\s*<(!doctype html|html[\s>])/i, 'a web page (HTML)'],
  [/^\s*<(\?xml|!--|!doctype|[\w:]+ +[\w:]+=["']|(?<tag>\w+)>\s*<[^]*<\/\k<tag>>\s*$)/i, 'XML'],
  [/^(\s*\/\/.*\n){0,20}\s*(strict\s+)?(di)?graph\s*("[^"\n]*"|\w+)?\s*\{/i, 'Graphviz DOT'],
  [/^\s*dl[\s,]+n\w?\s*=/i, 'UCINET DL'],
  [/^\s*nodedef>/i, 'GDF'],
  [/^\s*\(tlp\s/, 'a Tulip graph'],
  [/^\s*LEDA\.GRAPH/, 'a LEDA graph'],
  [/^version https:\/\/git-lfs\./, 'a Git LFS pointer in place of the data'],
]

export function markedFormat(text: string): string | undefined {
  return MARKS.find(([mark]) => mark.test(text))?.[1]
}
