// Results as text for a person at a terminal.
import type { GraphSummary } from '../graph/graph'
import { sweepPoint, type Answer } from '../question/answer'
import { sizesOf } from '../question/question'
import { comparisonTable } from '../report/comparison-table'
import { proofFacts, residualFacts, resultFacts, runVerdict, type Fact } from '../report/facts'
import { countOf, formatCount, formatSeconds } from '../report/figures'
import { paperVerdict, printedBesideComputed } from '../report/paper-findings'
import { sweepTable, sweepVerdict } from '../report/sweep-wording'
import { shorten } from '../report/visible-text'
import type { Verdict } from '../report/wording'
import type { PaperResults } from '../solver/paper/results'
import type { Outcome, Run } from '../solver/run'
import { LINE_WIDTH, tableLines, wrap } from './text-layout'

const LABEL_WIDTH = 14
const RESIDUAL_WIDTH = 9
const MOST_NAMES = 100
const LONGEST_NAME = 60

export function factLines(facts: Fact[]): string[] {
  return facts.map(([label, value]) => label.padEnd(LABEL_WIDTH) + value)
}

export function verdictLines({ headline, sentences }: Verdict): string[] {
  return [headline, ...sentences]
}

/** Several lines under one label. */
function labelled(label: string, lines: string[]): Fact[] {
  return lines.map((line, index) => [index === 0 ? label : '', line])
}

function resultLines(run: Run, graph: GraphSummary, weighted: boolean, details: Fact[]): string[] {
  const size = `${countOf(graph.vertices, 'vertex', 'vertices')}, ${countOf(graph.edges, 'edge')}`
  return [
    ...verdictLines(runVerdict(run, weighted)),
    '',
    ...factLines([
      ['Graph', size],
      ...resultFacts(run, weighted),
      ...details,
      ...labelled('Members', memberLines(run.subgraph.vertices)),
    ]),
  ]
}

export function runLines(run: Run, graph: GraphSummary, weighted: boolean): string[] {
  const residuals = residualFacts(run.relaxation).map(
    ([constraint, residual]) => `${residual.padEnd(RESIDUAL_WIDTH)}${constraint}`,
  )
  return resultLines(run, graph, weighted, [
    ...proofFacts(run),
    ...labelled('Residuals', residuals),
  ])
}

export function comparisonLines(
  { run, models }: Outcome,
  graph: GraphSummary,
  weighted: boolean,
): string[] {
  return [
    ...resultLines(run, graph, weighted, []),
    ...tableLines(comparisonTable(models, run.subgraph.weight, run, graph.vertices)),
  ]
}

export function sweepLines({ question, outcomes }: Answer, weighted: boolean): string[] {
  const runs = outcomes.map(({ run }) => run)
  const total = sizesOf(question).length
  return [
    ...verdictLines(sweepVerdict(runs.map(sweepPoint), total, runs[0], weighted)),
    ...tableLines(sweepTable(runs, weighted)),
  ]
}

export function paperLines(results: PaperResults): string[] {
  return [
    ...verdictLines(paperVerdict(results)),
    ...tableLines(printedBesideComputed(results)),
    '',
    `This took ${formatSeconds(results.seconds)}. --report adds the profiles, the errata and every instance.`,
  ]
}

function memberLines(names: string[]): string[] {
  const shown = names.slice(0, MOST_NAMES).map((name) => quoted(shorten(name, LONGEST_NAME)))
  const items = shown.map((name, index) => (index < names.length - 1 ? `${name},` : name))
  const lines = wrap(items, LINE_WIDTH - LABEL_WIDTH)
  const rest = names.length - shown.length
  return rest > 0 ? [...lines, `and ${formatCount(rest)} more; --json lists them all`] : lines
}

/** In quotes where a list could not show where the name ends. */
function quoted(name: string): string {
  return /^$|^\s|\s$|[,"]/.test(name) ? JSON.stringify(name) : name
}
