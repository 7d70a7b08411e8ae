import { seriesLegend } from '../../drawing/charts/series'
import { timelineChart } from '../../drawing/charts/timeline'
import { markup, type Content, type Markup } from '../../drawing/markup'
import { inlineSvg } from '../../drawing/svg'
import type { Member } from '../../graph/picture'
import type { Outcome, Run } from '../../solver/run'
import { countsWeight, proofFacts, residualFacts, settingFacts } from '../facts'
import { formatCount, formatWeight, formatWeightAndBound } from '../figures'
import { describeProof } from '../proof-wording'
import type { ReportInput } from '../report-input'
import {
  FIGURE_WIDTH,
  columns,
  factList,
  figure,
  framed,
  longSection,
  noteList,
  page,
  section,
} from './page'
import {
  ROUNDING,
  conditionsSection,
  howToVerify,
  inputAndSettings,
  runPanel,
} from './run-sections'
import { subgraphFigures } from './subgraph-figures'

/** One run as a self-contained HTML document. */
export function boundReport(input: ReportInput): string {
  const { fileName, reading, summary, settings, outcome, picture, members } = input
  const { run } = outcome
  const weighted = countsWeight(summary, reading)
  const title = `The densest ${formatCount(run.k)}-vertex subgraph found`

  return page('Bound report', fileName, title, [
    runPanel(run, weighted),
    conditionsSection(run),
    longSection('The subgraph', subgraphFigures(picture)),
    section('How the bound was proved', [
      columns(
        markup`<div><p>${describeProof(run, summary.vertices)}</p>${run.proof !== 'enumeration' && ROUNDING}${noteList('Notes on the run', run.notes)}${residualList(run)}</div>`,
        factList(proofFacts(run)),
      ),
      timelineFigure(outcome, weighted),
    ]),
    howToVerify(input, outcome.evidence.upperBound),
    inputAndSettings(input, settingFacts(settings, reading)),
    memberSection(members, run.k, summary.weighted),
  ])
}

function timelineFigure({ run, timeline }: Outcome, weighted: boolean): Markup {
  const end = { seconds: run.seconds, weight: run.subgraph.weight, upperBound: run.upperBound }
  const figures = formatWeightAndBound({ ...end, gap: run.gap, unit: run.unit })
  const size = { width: FIGURE_WIDTH, height: 210 }
  const chart = timelineChart([...timeline, end], figures, weighted, size)
  const legend = seriesLegend(weighted ? 'Most weight found' : 'Most edges found')
  return figure(framed(inlineSvg(chart, chart.description)), legend, chart.note)
}

function residualList({ relaxation }: Run): Content {
  const facts = residualFacts(relaxation)
  return (
    facts.length > 0 &&
    markup`<h3>Residuals of the last iterate</h3>${factList(facts)}
<p class="aside">The bound holds whatever their size.</p>`
  )
}

function memberSection(members: Member[], total: number, weighted: boolean): Markup {
  const rows = members.map(
    ({ name, innerWeight, innerDegree, degree }, index) =>
      markup`<tr><td class="rank">${formatCount(index + 1)}</td><th scope="row"><bdi>${name}</bdi></th>${
        weighted && markup`<td>${formatWeight(innerWeight)}</td>`
      }<td>${formatCount(innerDegree)}</td><td>${formatCount(degree)}</td></tr>\n`,
  )
  const cut =
    members.length < total &&
    ` These are the first ${formatCount(members.length)} of ${formatCount(total)}; the JSON report and the exported subgraph have them all.`
  return longSection(
    'Members',
    markup`<p class="aside">Those most strongly tied to the other members come first.${cut}</p>
    <table>
    <thead><tr><th class="rank">#</th><th class="name">Vertex</th>${
      weighted && markup`<th>Weight to members</th>`
    }<th>Edges to members</th><th>Edges in all</th></tr></thead>
    <tbody>${rows}</tbody>
    </table>`,
  )
}
