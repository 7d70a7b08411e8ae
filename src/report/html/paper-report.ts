import { profileChart, profileLegend } from '../../drawing/charts/profile'
import { markup, type Content } from '../../drawing/markup'
import { inlineSvg } from '../../drawing/svg'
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
import { titledProfiles } from '../paper-tables'
import { figure, framed, page, section, verdictPanel } from './page'
import { dataTable } from './table'

const CHART_SIZE = { width: 270, height: 180 }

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
  const profiles = titledProfiles(results)
  if (profiles.length === 0) return false
  const frames = profiles.map((profile) => {
    const chart = profileChart(profile, CHART_SIZE)
    return framed(inlineSvg(chart, chart.description), profile.title)
  })
  return section(
    'Performance profiles',
    figure(
      markup`<div class="panels">${frames}</div>`,
      profileLegend(profiles[0]),
      markup`Dolan–Moré profiles of the models of Table 3: the share of instances on which a model is
        within the given factor of the least value, iterations or time. Higher is better, and wide
        ranges are on a logarithmic scale. Models that share a solve cannot differ, so they have one
        curve. Iterations and times are those of Thicket’s solver, and say nothing of the paper’s.`,
    ),
  )
}
