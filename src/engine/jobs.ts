import { verifyFiles } from '../certificate/verify-files'
import { writeCertificate } from '../certificate/write-certificate'
import type { Graph } from '../graph/graph'
import { describeMembers, overviewPicture, subgraphPicture } from '../graph/picture'
import { previewFile } from '../graph/read/preview'
import { readGraph } from '../graph/read/read-graph'
import type { ReadingOptions } from '../graph/reading-options'
import { writeSubgraph } from '../graph/write/write-subgraph'
import { writeWholeGraph } from '../graph/write/write-whole-graph'
import { rerunInstance } from '../solver/paper/rerun'
import type { SolveSettings } from '../solver/settings'
import { searchAlongside, solve } from '../solver/solve'
import type { Finding, Monitor } from '../solver/standing'
import { Signals } from './signals'

/** A solve's thread says when it starts, so that waiting for a worker is not counted as solving. */
export type SolveMessage = Finding | { kind: 'started' }

/** All that a worker can do. Each job gets a way to send messages, then its arguments. */
export const JOBS = {
  load: (send: (fraction: number) => void, path: string, options: ReadingOptions) =>
    readGraph(path, options, send),

  /** Thread 0 leads. The result says whether the job ran to its own end. */
  solve(
    send: (message: SolveMessage) => void,
    graph: Graph,
    settings: SolveSettings,
    buffer: SharedArrayBuffer,
    thread: number,
  ): boolean {
    const signals = new Signals(buffer)
    const deadline = performance.now() + 1000 * settings.timeLimit
    let wasInterrupted = false
    const monitor: Monitor = {
      report: send,
      interrupted: () => (wasInterrupted ||= signals.halted || performance.now() >= deadline),
      sharedWeight: () => signals.bestWeight,
    }
    send({ kind: 'started' })
    if (thread === 0) solve(graph, settings, monitor)
    else searchAlongside(graph, settings, monitor, thread)
    return !wasInterrupted
  },

  preview: silent(previewFile),
  overviewPicture: silent(overviewPicture),
  subgraphPicture: silent(subgraphPicture),
  describeMembers: silent(describeMembers),
  writeSubgraph: silent(writeSubgraph),
  writeWholeGraph: silent(writeWholeGraph),
  writeCertificate: silent(writeCertificate),
  verify: silent(verifyFiles),
  rerunInstance: silent(rerunInstance),
}

function silent<Arguments extends unknown[], Result>(
  job: (...args: Arguments) => Result,
): (send: (message: never) => void, ...args: Arguments) => Result {
  return (_send, ...args) => job(...args)
}

type Jobs = typeof JOBS
export type JobName = keyof Jobs
export type JobArguments<Name extends JobName> =
  Parameters<Jobs[Name]> extends [unknown, ...infer Rest] ? Rest : never
export type JobMessage<Name extends JobName> = Parameters<Parameters<Jobs[Name]>[0]>[0]
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>
