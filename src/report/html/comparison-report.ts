import { comparisonChart, comparisonNote } from '../../drawing/charts/comparison'
import type { Markup } from '../../drawing/markup'
import { inlineSvg } from '../../drawing/svg'
import type { ModelResult } from '../../solver/run'
import { comparisonTable } from '../comparison-table'
import { countsWeight, settingFacts } from '../facts'
import { formatCount } from '../figures'
import { solveRows } from '../models'
import type { ComparisonInput } from '../report-input'
import { FIGURE_WIDTH, figure, framed, longSection, nameChips, noteList, page } from './page'
import {
  ROUNDING,
  conditionsSection,
  howToVerify,
  inputAndSettings,
  runPanel,
} from './run-sections'
import { dataTable } from './table'

/** A comparison of the relaxations as a self-contained HTML document. */
export function comparisonReport(input: ComparisonInput): string {
  const { fileName, reading, summary, settings } = input
  const { run, models } = input.outcome
  const title = `The relaxations compared for k = ${formatCount(run.k)}`

  return page('Comparison of relaxations', fileName, title, [
    runPanel(run, countsWeight(summary, reading)),
    conditionsSection(run),
    longSection('Bounds and times', [
      models.length > 0 && comparisonFigure(models, run.subgraph.weight),
      dataTable(comparisonTable(models, run.subgraph.weight, run, summary.vertices)),
      run.upperBound < Math.min(...models.map(({ bound }) => bound)) && ROUNDING,
      noteList('Notes on the run', run.notes),
    ]),
    longSection('The best subgraph found', nameChips(run.subgraph.vertices)),
    howToVerify(input),
    inputAndSettings(input, settingFacts({ ...settings, relaxation: undefined }, reading)),
  ])
}

function comparisonFigure(models: ModelResult[], weight: number): Markup {
  const rows = solveRows(models)
  const chart = comparisonChart(rows, weight, FIGURE_WIDTH)
  return figure(
    framed(inlineSvg(chart, chart.description)),
    [{ label: 'Proved bound', ink: 'opposite', sign: 'dot' }],
    comparisonNote(rows),
  )
}
