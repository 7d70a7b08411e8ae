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
  [/^(.*\n){3}\s*\(\d+I\d+\)\s*\(\d+I\d+\)/i, 'a Rutherford-Boeing matrix'],
  [/^version https:\/\/git-lfs\./, 'a Git LFS pointer in place of the data'],
]

/** These have no mark, and their lines pass for edges. */
const ENDINGS = new Map([
  ['.adjlist', 'an adjacency list'],
  ['.lgl', 'an LGL file'],
  ['.tgf', 'Trivial Graph Format'],
])
/** networkx dates its adjacency lists, and not its edge lists. */
const NETWORKX_DATE = /^# GMT \w{3} \w{3} +\d/

export function otherFormat(text: string, comments: string[], ending: string): string | undefined {
  if (NETWORKX_DATE.test(comments[1] ?? '')) return "networkx's adjacency list"
  return MARKS.find(([mark]) => mark.test(text))?.[1] ?? ENDINGS.get(ending)
}
