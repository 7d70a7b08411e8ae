import { seriesLegend } from '../../drawing/charts/series'
import { sweepChart } from '../../drawing/charts/sweep'
import { markup, type Markup } from '../../drawing/markup'
import { inlineSvg } from '../../drawing/svg'
import type { Run } from '../../solver/run'
import { countsWeight, settingFacts } from '../facts'
import { formatCount } from '../figures'
import { describeProof } from '../proof-wording'
import { REPORT_MEMBER_LIMIT, type SweepInput } from '../report-input'
import {
  SWEEP_MEASURES,
  densityDrops,
  sweepPoint,
  sweepValues,
  type SweepMeasure,
  type SweepPoint,
} from '../sweep-figures'
import { measureLabel, sweepTable, sweepVerdict } from '../sweep-wording'
import { listOf } from '../wording'
import {
  FIGURE_WIDTH,
  figure,
  framed,
  longSection,
  nameChips,
  noteList,
  page,
  section,
  verdictPanel,
} from './page'
import { ROUNDING, conditionsSection, howToVerify, inputAndSettings } from './run-sections'
import { dataTable } from './table'

/** Over all sizes together, so that a long sweep stays a small file. */
const MOST_LISTED_MEMBERS = 20 * REPORT_MEMBER_LIMIT
const CHART_SIZE = { width: FIGURE_WIDTH, height: 140 }
/** The same for the three charts, so that their sizes line up. */
const CHART_INDENT = 64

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
    section('Density against size', sweepFigure(points, weighted)),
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

function sweepFigure(points: SweepPoint[], weighted: boolean): Markup {
  const [sizes, drops] = [points, densityDrops(points)].map((some) => some.map(({ k }) => k))
  const frames = (Object.keys(SWEEP_MEASURES) as SweepMeasure[]).map((measure) => {
    const [title, values] = [measureLabel(measure, weighted), sweepValues(points, measure)]
    const chart = sweepChart({ title, values, sizes, drops }, CHART_SIZE, CHART_INDENT)
    return framed(inlineSvg(chart, chart.description), chart.description)
  })
  const legend = seriesLegend('Best subgraph found')
  if (drops.length > 0) legend.push({ label: 'The density drops', ink: 'text', sign: 'drop' })
  const note =
    'At each k that was solved, the best possible lies in the band between the two lines.'
  return figure(frames, legend, note)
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
