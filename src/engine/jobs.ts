import { verifyFiles } from '../certificate/verify-files'
import { writeCertificate } from '../certificate/write-certificate'
import { hashFile } from '../system/file-hash'
import { searchNames } from '../graph/name-search'
import { nearMisses } from '../graph/near-misses'
import {
  describeMembers,
  describeVertices,
  expandPicture,
  groupsPicture,
  overviewPicture,
  revealVertices,
  subgraphPicture,
} from '../graph/picture'
import { previewFile } from '../read/preview-file'
import { readGraph } from '../read/read-graph'
import type { ReadingOptions } from '../read/reading-options'
import { describeStructure } from '../graph/structure'
import { writeSubgraph } from '../write/write-subgraph'
import { writeWholeGraph } from '../write/write-whole-graph'
import { rerunInstance } from '../solver/paper/rerun'
import { assist, branch, lead, search } from './solve/solve-jobs'

/** All that a worker can do. Each job gets a way to send messages, then its arguments. */
export const JOBS = {
  load: (send: (fraction: number) => void, path: string, options: ReadingOptions) =>
    readGraph(path, options, send),
  verify: (send: (fraction: number) => void, graphPath: string, certificatePath: string) =>
    verifyFiles(graphPath, certificatePath, send),

  lead,
  search,
  branch,
  assist: silent(assist),

  preview: silent(previewFile),
  overviewPicture: silent(overviewPicture),
  subgraphPicture: silent(subgraphPicture),
  expandPicture: silent(expandPicture),
  groupsPicture: silent(groupsPicture),
  revealVertices: silent(revealVertices),
  describeVertices: silent(describeVertices),
  searchNames: silent(searchNames),
  nearMisses: silent(nearMisses),
  hashFile: silent(hashFile),
  describeStructure: silent(describeStructure),
  describeMembers: silent(describeMembers),
  writeSubgraph: silent(writeSubgraph),
  writeWholeGraph: silent(writeWholeGraph),
  writeCertificate: silent(writeCertificate),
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
