// The parts that the reports on a graph have in common.
import { markup, type Content, type Markup } from '../../drawing/markup'
import type { Run } from '../../solver/run'
import { graphFacts, resultFacts, runVerdict, type Fact } from '../facts'
import { formatBound } from '../figures'
import type { Source } from '../report-input'
import { isConditional, verifyCommand, type Conditions } from '../wording'
import { columns, factList, longSection, nameChips, noteList, section, verdictPanel } from './page'

export const ROUNDING = markup`<p class="aside">Where all weights are multiples of one unit, such as a whole
  edge, the bound is lowered to a multiple of it: no subgraph lies in between.</p>`

export function runPanel(run: Run, weighted: boolean): Markup {
  return verdictPanel(runVerdict(run, weighted), resultFacts(run, weighted))
}

export function conditionsSection(conditions: Conditions): Content {
  const list = (heading: string, names: string[]): Content =>
    names.length > 0 && markup`<h3>${heading}</h3>${nameChips(names)}`
  return (
    isConditional(conditions) &&
    longSection('Conditions', [
      markup`<p>Every bound in this report is only for subgraphs that meet these conditions.</p>`,
      list('Must include', conditions.include),
      list('Must exclude', conditions.exclude),
    ])
  )
}

export function inputAndSettings({ fileName, sha256, summary }: Source, settings: Fact[]): Markup {
  return columns(
    section('Input', [
      factList(graphFacts(fileName, summary)),
      sha256 !== undefined && markup`<h3>SHA-256 of the file</h3><p class="hash">${sha256}</p>`,
      noteList('Import notes', summary.notes),
    ]),
    section('Settings', factList(settings)),
  )
}

/** `weakerBound` is what the certificate proves, where that is not the run's bound. */
export function howToVerify({ fileName, sha256 }: Source, weakerBound?: number): Markup {
  return section(
    'Checking the bound',
    markup`<p>The proof of a bound is in its certificate, which Export or <code>--certificate</code>
      writes. With that and the graph, anyone can run:</p>
      <pre>${verifyCommand(fileName)}</pre>
      <p class="aside">That recomputes the subgraph’s weight from the graph and proves the bound
      again, without trusting the solver.${sha256 !== undefined && ' The SHA-256 below tells whether a file is the one that this report is about.'}</p>${
        weakerBound !== undefined &&
        markup`<p>This run’s whole proof was too large to keep, so its certificate proves only a
        bound of ${formatBound(weakerBound)}.</p>`
      }`,
  )
}
