import { comparisonTable } from '../comparison-table'
import { countsWeight, settingFacts } from '../facts'
import { formatCount } from '../figures'
import { REPORT_MEMBER_LIMIT, type ComparisonInput } from '../report-input'
import { comparisonChart } from './comparison-chart'
import { markup, type Markup } from './markup'
import { noteList, page, section } from './page'
import { ROUNDING, howToVerify, inputAndSettings, runPanel } from './run-sections'
import { dataTable } from './table'

/** A comparison of the relaxations as a self-contained HTML document. */
export function comparisonReport(input: ComparisonInput): string {
  const { fileName, reading, summary, settings, comparison } = input
  const { models } = comparison
  const { run } = comparison.outcome
  const title = `The relaxations compared for k = ${formatCount(run.k)}`

  return page('Comparison of relaxations', fileName, title, [
    runPanel(run, countsWeight(summary, reading)),
    section('Bounds and times', [
      models.length > 0 && comparisonChart(comparison),
      dataTable(comparisonTable(comparison, summary.vertices)),
      run.upperBound < Math.min(...models.map(({ bound }) => bound)) && ROUNDING,
      noteList('Notes on the run', run.notes),
    ]),
    section('The best subgraph found', memberList(run.subgraph.vertices)),
    howToVerify(fileName),
    inputAndSettings(input, settingFacts({ ...settings, relaxation: undefined }, reading)),
  ])
}

function memberList(names: string[]): Markup {
  const items = names
    .slice(0, REPORT_MEMBER_LIMIT)
    .map((name) => markup`<li><bdi>${name}</bdi></li>`)
  const rest = names.length - items.length
  return markup`<ul class="chips">${items}</ul>${
    rest > 0 &&
    markup`<p class="aside">The JSON report has the other ${formatCount(rest)}, too.</p>`
  }`
}
