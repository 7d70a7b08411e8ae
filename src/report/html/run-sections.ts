// The parts that the reports on a graph have in common.
import type { Run } from '../../solver/run'
import { graphFacts, resultFacts, runVerdict, type Fact } from '../facts'
import type { Problem } from '../report-input'
import { markup, type Markup } from './markup'
import { columns, factList, noteList, section, verdictPanel } from './page'

/** A name that any shell takes as it is. */
const PLAIN_NAME = /^\w[\w.+-]*$/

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
    markup`<p>This report is not itself a proof. Ask its author for the run’s certificate, which
      Thicket writes with Export or with <code>--certificate</code>, and run</p>
      <pre>thicket verify ${PLAIN_NAME.test(fileName) ? fileName : 'GRAPH'} CERTIFICATE</pre>
      <p class="aside">That recomputes the subgraph’s weight from the graph and proves the bound
      again, without trusting the solver.</p>`,
  )
}
