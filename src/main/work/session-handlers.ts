import { subjectOf } from './explorer'
import type { GraphSession } from './graph-session'
import type { Handlers } from '../window/ipc'

type SessionRequest =
  | 'startRun'
  | 'startSweep'
  | 'startNextGroup'
  | 'proveRun'
  | 'stop'
  | 'deleteRun'
  | 'restoreRun'
  | 'setPins'
  | 'setView'
  | 'picture'
  | 'expandPicture'
  | 'revealVertex'
  | 'structure'
  | 'members'
  | 'nearMisses'
  | 'findVertices'
  | 'compareRuns'

/** The requests that the open graph answers alone. Each names the graph that it means. */
export function sessionHandlers(
  sessionOf: (graphId: number) => GraphSession,
): Pick<Handlers, SessionRequest> {
  const runs = ({ graphId }: { graphId: number }): GraphSession['runs'] => sessionOf(graphId).runs
  const explorer = ({ graphId }: { graphId: number }): GraphSession['explorer'] =>
    sessionOf(graphId).explorer
  return {
    startRun: (graphId, kind, settings) => runs({ graphId }).start(kind, settings),
    startSweep: (graphId, ks, settings) => runs({ graphId }).startSweep(ks, settings),
    startNextGroup: (run, settings) => runs(run).startNextGroup(run.number, run.k, settings),
    proveRun: (run, settings) => runs(run).repeat(run.number, settings),
    stop: (run) => runs(run).stop(run.number),
    deleteRun: (run) => runs(run).delete(run.number),
    restoreRun: (run) => runs(run).restore(run.number),
    setPins: (graphId, pins) => sessionOf(graphId).setPins(pins),
    setView: (graphId, view) => sessionOf(graphId).setView(view),
    picture: (subject) => explorer(subject).picture(subject),
    expandPicture: (subject, shown, hub) => explorer(subject).expand(subject, shown, hub),
    revealVertex: (subject, shown, vertex) => explorer(subject).reveal(subject, shown, vertex),
    structure: (subject) => explorer(subject).structure(subject),
    members: (run) => explorer(run).members(subjectOf(run)),
    nearMisses: (run) => explorer(run).nearMisses(run),
    findVertices: (subject, text) => explorer(subject).find(subject, text),
    compareRuns: (a, b) => {
      sessionOf(b.graphId)
      return explorer(a).overlap(a, b)
    },
  }
}
