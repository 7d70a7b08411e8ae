// The parts that the reports on a graph have in common.
import type { Run } from '../../solver/run'
import { graphFacts, resultFacts, runVerdict, type Fact } from '../facts'
import type { Problem } from '../report-input'
import { markup, type Markup } from './markup'
import { columns, factList, noteList, section, verdictPanel } from './page'

/** A name that any shell takes as it is. */
const PLAIN_NAME = /^\w[\w.+-]*$/

export const ROUNDING = markup`<p class="aside">Where all weights are multiples of one unit, such as a whole
  edge, the bound is lowered to a multiple of it: no subgraph lies in between.</p>`

export function runPanel(run: Run, weighted: boolean): Markup {
  return verdictPanel(runVerdict(run, weighted), resultFacts(run, weighted))
}

export function inputAndSettings({ fileName, summary }: Problem, settings: Fact[]): Markup {
  return columns(
    section('Input', [
      factList(graphFacts(fileName, summary)),
      noteList('Import notes', summary.notes),
    ]),
    section('Settings', factList(settings)),
  )
}

export function howToVerify(fileName: string): Markup {
  return section(
    'Checking the bound',
    markup`<p>The proof is in the run’s certificate, which Export or <code>--certificate</code>
      writes. With that and the graph, anyone can run:</p>
      <pre>thicket verify ${PLAIN_NAME.test(fileName) ? fileName : 'GRAPH'} CERTIFICATE</pre>
      <p class="aside">That recomputes the subgraph’s weight from the graph and proves the bound
      again, without trusting the solver.</p>`,
  )
}
