/** The XML declaration, comments and a document type, which may come before the first element. */
const XML_PROLOGUE = /^(\s*(<\?[^>]*>|<!--[^]*?-->|<!doctype[^[>]*(\[[^\]]*\]\s*)?>))*\s*/i
const XML_ROOT = /^<(?:[\w.-]+:)?(graphml|gexf)(?:\s+[\w:]+\s*=|\s*\/?>\s*(<|$))/i
/** Python's and JavaScript's spellings too, so that the reader can say what is wrong with them. */
const JSON_START =
  /^\s*(\{\s*(("[^"\n]*"|'\w+'|[a-z]+)\s*:|\}\s*$|$)|\[\s*([[{]|"[^"\n]*"\s*,|\d+\s*,|\]\s*$))/
const CYTOSCAPE =
  /"(elements|target_cytoscapejs_version)"\s*:|\[\s*\{\s*"(data"\s*:\s*\{|group"\s*:\s*"nodes")/
/** Up to twenty pairs such as `Creator "yEd"`, or comments, and then the graph. */
const GML_START =
  /^\s*(#.*[\r\n]\s*|[a-z]\w*\s+("[^"]*"\s*|[^\s"]+\s+)){0,20}graph\s*\[(\s|[a-z]+[\s[]|\]|$)/i

/** What shows a format further down, so that a file with a damaged start is no edge list. */
const XML_BODY = /<(graphml|gexf)\s+(xmlns|version)[\w:]*=/
const JSON_BODY = /"(nodes|links|edges)"\s*:\s*\[\s*\{/
const GML_BODY = /\b(node\s*\[\s*id|edge\s*\[\s*source)\s/i

/** `text` starts at the first line that is no comment. */
export function detectMarkup(
  text: string,
): 'gml' | 'graphml' | 'gexf' | 'cytoscape' | 'nodelink' | undefined {
  const json = CYTOSCAPE.test(text) ? 'cytoscape' : 'nodelink'
  if (JSON_START.test(text)) return json
  if (GML_START.test(text)) return 'gml'
  const xml = XML_ROOT.exec(text.replace(XML_PROLOGUE, '')) ?? XML_BODY.exec(text)
  const root = xml?.[1].toLowerCase()
  if (root === 'graphml' || root === 'gexf') return root
  if (/^\s*</.test(text)) return undefined
  if (JSON_BODY.test(text)) return json
  return GML_BODY.test(text) ? 'gml' : undefined
}
