import type { PaperResults } from '../../solver/paper/results'
import { formatCount, formatSeconds } from '../figures'
import { groupBySolve } from '../models'
import {
  ERRATA,
  PAPER_CITATION,
  instanceTable,
  paperVerdict,
  printedBesideComputed,
} from '../paper-findings'
import {
  PROFILE_MEASURES,
  PROFILE_SETS,
  performanceProfiles,
  type ProfileMeasure,
} from '../paper-tables'
import { markup, type Content } from './markup'
import { caption, page, section, verdictPanel } from './page'
import { CURVE_LOOKS, profileChart } from './profile-chart'
import { dataTable } from './table'

const MEASURE_NAMES: Record<ProfileMeasure, string> = {
  value: 'value',
  iterations: 'iterations',
  seconds: 'time',
}

/** The rerun of the paper as a self-contained HTML document. */
export function paperReport(results: PaperResults): string {
  const { instances, seconds } = results
  return page('Reproduction', PAPER_CITATION, 'The paper’s experiments, rerun', [
    verdictPanel(paperVerdict(results), [
      ['Instances', formatCount(instances.length)],
      ['Solves', formatCount(instances.flatMap(({ models }) => groupBySolve(models)).length)],
      ['Time in all', formatSeconds(seconds)],
    ]),
    section('Table 3', dataTable(printedBesideComputed(results), 'paired')),
    profileSection(results),
    section(
      'Errata',
      markup`<ul class="errata">${ERRATA.map((text) => markup`<li>${text}</li>`)}</ul>`,
    ),
    instances.length > 0 &&
      markup`<section class="long"><h2>The instances</h2>
        <p class="aside">The best subgraph found, and each model’s proved bound. In P25 and P50, the
        name ends in the seed.</p>
        ${dataTable(instanceTable(results))}</section>`,
  ])
}

function profileSection(results: PaperResults): Content {
  const charts = PROFILE_SETS.flatMap((set) =>
    PROFILE_MEASURES.map((measure) => ({
      title: `${set} by ${MEASURE_NAMES[measure]}`,
      curves: performanceProfiles(results, set, measure),
    })),
  ).filter(({ curves }) => curves.length > 0)
  if (charts.length === 0) return false
  return section(
    'Performance profiles',
    markup`<figure>
      <div class="panels">${charts.map(({ title, curves }) => profileChart(title, curves))}</div>
      ${caption(
        charts[0].curves.map(({ label }, at) => [`stroke ${CURVE_LOOKS[at]}`, label]),
        markup`Dolan–Moré profiles of the models of Table 3: the share of instances on which a model is
        within the given factor of the least value, iterations or time. Higher is better, and wide
        ranges are on a logarithmic scale. Models that share a solve cannot differ, so they have one
        curve. Iterations and times are those of Thicket’s solver, and say nothing of the paper’s.`,
      )}</figure>`,
  )
}
