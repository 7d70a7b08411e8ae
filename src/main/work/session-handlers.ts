import type { SessionRequests } from '../../preload/contract'
import { subjectOf } from './explorer'
import type { GraphSession } from './graph-session'
import type { Handlers } from '../window/ipc'

export function sessionHandlers(
  sessionOf: (graphId: number) => GraphSession,
): Handlers<SessionRequests> {
  const runs = ({ graphId }: { graphId: number }): GraphSession['runs'] => sessionOf(graphId).runs
  const explorer = ({ graphId }: { graphId: number }): GraphSession['explorer'] =>
    sessionOf(graphId).explorer
  return {
    ask: (graphId, question) => runs({ graphId }).ask(question),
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
