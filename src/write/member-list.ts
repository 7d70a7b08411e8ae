import type { LoadedGraph } from '../graph/graph'
import { describeMembers } from '../graph/picture'
import { tableCell } from './edge-list'

/** One row for each member, the most strongly tied first. */
export function* memberLines(loaded: LoadedGraph, members: Int32Array): Generator<string> {
  yield 'member,degree,inner_degree,inner_weight\n'
  for (const member of describeMembers(loaded, members, members.length)) {
    yield `${tableCell(member.name)},${member.degree},${member.innerDegree},${member.innerWeight}\n`
  }
}
