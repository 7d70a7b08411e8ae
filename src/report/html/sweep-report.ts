import type { Run } from '../../solver/run'
import { countsWeight, settingFacts } from '../facts'
import { formatCount } from '../figures'
import { describeProof } from '../proof-wording'
import { REPORT_MEMBER_LIMIT, type SweepInput } from '../report-input'
import { sweepPoint } from '../sweep-figures'
import { sweepTable, sweepVerdict } from '../sweep-wording'
import { listOf } from '../wording'
import { markup, type Markup } from './markup'
import { longSection, nameChips, noteList, page, section, verdictPanel } from './page'
import { ROUNDING, conditionsSection, howToVerify, inputAndSettings } from './run-sections'
import { sweepChart } from './sweep-chart'
import { dataTable } from './table'

/** Over all sizes together, so that a long sweep stays a small file. */
const MOST_LISTED_MEMBERS = 20 * REPORT_MEMBER_LIMIT

/** A sweep of at least one run as a self-contained HTML document. */
export function sweepReport(input: SweepInput): string {
  const { fileName, reading, summary, settings, runs, sizes = runs.map(({ k }) => k) } = input
  const weighted = countsWeight(summary, reading)
  const points = runs.map(sweepPoint)
  const range = [...new Set([sizes[0], sizes[sizes.length - 1]])].map(formatCount).join(' to ')
  const listed = Math.min(REPORT_MEMBER_LIMIT, Math.floor(MOST_LISTED_MEMBERS / runs.length))

  return page('Sweep report', fileName, `The densest subgraphs found for k = ${range}`, [
    verdictPanel(sweepVerdict(points, sizes.length, runs[0], weighted), []),
    conditionsSection(runs[0]),
    section('Density against size', sweepChart(points, weighted)),
    longSection('Subgraphs and bounds', dataTable(sweepTable(runs, weighted))),
    longSection('How the bounds were proved', [
      bySizes(runs, (run) => [describeProof(run, summary.vertices, { figures: false })]).map(
        (text) => markup`<p>${text}</p>`,
      ),
      ROUNDING,
      noteList(
        'Notes on the runs',
        bySizes(runs, ({ notes }) => notes),
      ),
    ]),
    howToVerify(input),
    inputAndSettings(input, [
      ['Sizes k', `${formatCount(sizes.length)} from ${range}`],
      ...settingFacts({ ...settings, k: undefined }, reading),
    ]),
    longSection(
      'Members',
      runs.map((run) => memberList(run, listed)),
    ),
  ])
}

/** Each distinct remark once, after the sizes that it is about. */
function bySizes(runs: Run[], remarksOn: (run: Run) => string[]): string[] {
  const sizes = new Map<string, string[]>()
  for (const run of runs) {
    for (const remark of remarksOn(run))
      sizes.set(remark, [...(sizes.get(remark) ?? []), String(run.k)])
  }
  return Array.from(sizes, ([remark, ks]) => `For k = ${listOf(ks)}: ${remark}`)
}

function memberList({ k, subgraph }: Run, limit: number): Markup {
  return markup`<h3>k = ${formatCount(k)}</h3>${nameChips(subgraph.vertices, limit)}`
}
