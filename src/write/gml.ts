import { entries, isMarked, MARK, realText, type NamedGraph } from './named-graph'

/** GML's ids are integers, so the names are labels. It has no booleans: a mark is 1 or 0. */
export function* gmlLines({ graph, names, weighted, marks }: NamedGraph): Generator<string> {
  const mark = (vertex: number, other?: number): string =>
    marks ? `    ${MARK} ${Number(isMarked(marks, vertex, other))}\n` : ''

  yield 'graph [\n  directed 0\n'
  for (const [vertex, name] of names.entries()) {
    yield `  node [\n    id ${vertex}\n    label ${gmlString(name)}\n${mark(vertex)}  ]\n`
  }
  for (const [low, high, weight] of entries(graph)) {
    const value = weighted ? `    weight ${realText(weight)}\n` : ''
    yield `  edge [\n    source ${low}\n    target ${high}\n${value}${mark(low, high)}  ]\n`
  }
  yield ']\n'
}

/** Printable ASCII, with character references for the rest. Some readers take \ for an escape. */
function gmlString(text: string): string {
  return `"${text.replace(/[^ -~]|["&\\]/gu, (character) => `&#${character.codePointAt(0)};`)}"`
}
