// Results as text for a person at a terminal.
import type { GraphSummary } from '../graph/graph'
import { proofFacts, resultFacts, runVerdict, type Fact } from '../report/facts'
import { countOf, formatCount, formatGap, formatWeightAndBound } from '../report/figures'
import { shorten } from '../report/visible-text'
import type { Phase, Progress, Run } from '../solver/run'

const LINE_WIDTH = 80
const LABEL_WIDTH = 14
const MOST_NAMES = 100
const LONGEST_NAME = 60

const PHASES: Record<Phase, string> = {
  searching: 'Searching',
  balancing: 'Bounding',
  relaxing: 'Tightening',
}

export function factLines(facts: Fact[]): string[] {
  return facts.map(([label, value]) => label.padEnd(LABEL_WIDTH) + value)
}

export function runLines(run: Run, graph: GraphSummary, weighted: boolean): string[] {
  const { headline, sentences } = runVerdict(run, weighted)
  const size = `${countOf(graph.vertices, 'vertex', 'vertices')}, ${countOf(graph.edges, 'edge')}`
  const members = memberLines(run.subgraph.vertices)
  return [
    headline,
    ...sentences,
    '',
    ...factLines([
      ['Graph', size],
      ...resultFacts(run, weighted),
      ...proofFacts(run),
      ...members.map((line, index): Fact => [index === 0 ? 'Members' : '', line]),
    ]),
  ]
}

function memberLines(names: string[]): string[] {
  const shown = names.slice(0, MOST_NAMES).map((name) => quoted(shorten(name, LONGEST_NAME)))
  const lines: string[] = []
  shown.forEach((name, index) => {
    const item = index < names.length - 1 ? `${name},` : name
    const last = lines.at(-1)
    if (last === undefined || LABEL_WIDTH + last.length + item.length >= LINE_WIDTH)
      lines.push(item)
    else lines[lines.length - 1] = `${last} ${item}`
  })
  const rest = names.length - shown.length
  return rest > 0 ? [...lines, `and ${formatCount(rest)} more; --json lists them all`] : lines
}

/** In quotes where a list could not show where the name ends. */
function quoted(name: string): string {
  return /^$|^\s|\s$|[,"]/.test(name) ? JSON.stringify(name) : name
}

export function progressLine(progress: Progress): string {
  const { weight, bound } = formatWeightAndBound(progress)
  const time = `${progress.seconds.toFixed(1)} s`
  return `${PHASES[progress.phase]}  ${time}  found ${weight}  bound ${bound}  gap ${formatGap(progress.gap)}`
}
