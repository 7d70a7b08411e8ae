import type { LoadedGraph } from '../graph/graph'
import type { Member, Picture } from '../graph/picture'
import { REPORT_MEMBER_LIMIT, REPORT_PICTURE_LIMIT, type ReportInput } from './report-input'

type Job<Result> = (loaded: LoadedGraph, members: Int32Array, limit: number) => Promise<Result>

/** What a bound report shows of its subgraph. The engine does the `jobs`, off this thread. */
export async function subgraphParts(
  jobs: { subgraphPicture: Job<Picture>; describeMembers: Job<Member[]> },
  loaded: LoadedGraph,
  subgraph: Int32Array,
): Promise<Pick<ReportInput, 'picture' | 'members'>> {
  const [picture, members] = await Promise.all([
    jobs.subgraphPicture(loaded, subgraph, REPORT_PICTURE_LIMIT),
    jobs.describeMembers(loaded, subgraph, REPORT_MEMBER_LIMIT),
  ])
  return { picture, members }
}
