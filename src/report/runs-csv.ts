import type { Run } from '../solver/run'
import { csvTable, listCell } from './csv'
import { describeProof } from './proof-wording'
import type { Problem } from './report-input'
import { averageDegree, edgeDensity } from './sweep-figures'
import { verifyCommand } from './wording'

/** A row for each run. Each row says where it came from, so that it can be copied by itself. */
export function runsCsv(input: Problem, runs: Run[]): string {
  const { fileName, sha256, reading, summary, settings } = input
  return csvTable(
    {
      k: ({ k }) => k,
      weight: ({ subgraph }) => subgraph.weight,
      upper_bound: ({ upperBound }) => upperBound,
      gap: ({ gap }) => gap,
      status: ({ status }) => status,
      average_degree: ({ subgraph, k }) => averageDegree(subgraph.weight, k),
      density: ({ subgraph, k }) => edgeDensity(subgraph.weight, k),
      include: ({ include }) => listCell(include),
      exclude: ({ exclude }) => listCell(exclude),
      members: ({ subgraph }) => listCell(subgraph.vertices),
      proof: ({ proof }) => proof,
      nodes: ({ tree }) => tree?.nodes,
      open_nodes: ({ tree }) => tree?.open,
      seconds: ({ seconds }) => seconds,
      notes: ({ notes }) => listCell(notes),
      how_proved: (run) => describeProof(run, summary.vertices),
      verify_with: () => verifyCommand(fileName),
      input: () => fileName,
      input_sha256: () => sha256,
      vertices: () => summary.vertices,
      edges: () => summary.edges,
      import_notes: () => listCell(summary.notes),
      reading: () => JSON.stringify(reading),
      // The size and the pins have columns of their own.
      settings: () =>
        JSON.stringify({ ...settings, k: undefined, include: undefined, exclude: undefined }),
    },
    runs,
  )
}
