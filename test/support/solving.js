import { SearchTree } from '../../src/solver/exact/search-tree'
import { DEFAULT_SETTINGS } from '../../src/solver/settings'
import { solve } from '../../src/solver/solve'
import { Standing } from '../../src/solver/standing'

/** Solves on this thread. The run is cut short once it has asked `patience` times whether to stop. */
export function solveHere(graph, settings, limits = {}) {
  const { patience = Infinity, largestOrder, pinned, treeLimits, headStart } = limits
  const standing = new Standing()
  const findings = []
  let [asked, mostOpen] = [0, 0]
  const monitor = {
    report: (finding) => {
      findings.push(finding)
      standing.record(finding)
      if (finding.kind === 'head-start') Object.assign(headStart, finding.part)
      if (treeLimits && finding.kind === 'tree') {
        standing.cases = new SearchTree(finding.instance, finding.mayGrow, treeLimits)
      }
      mostOpen = Math.max(mostOpen, standing.cases?.size.open ?? 0)
    },
    interrupted: () => ++asked > patience,
    sharedWeight: () => standing.weight,
    sharedBound: () => standing.upperBound,
    nextCase: () => standing.cases.take(standing.ceiling),
  }
  const request = { graph, settings: { ...DEFAULT_SETTINGS, ...settings }, pinned }
  solve({ ...request, headStart: structuredClone(headStart) }, monitor, largestOrder)
  return Object.assign(standing, { findings, mostOpen })
}
