import { DEFAULT_SETTINGS } from '../../src/solver/settings'
import { solve } from '../../src/solver/solve'
import { Standing } from '../../src/solver/standing'

/** Solves on this thread. The run is cut short once it has asked `patience` times whether to stop. */
export function solveHere(graph, settings, { patience = Infinity, largestOrder, pinned } = {}) {
  const standing = new Standing()
  const findings = []
  let asked = 0
  const monitor = {
    report: (finding) => {
      findings.push(finding)
      standing.record(finding)
    },
    interrupted: () => ++asked > patience,
    sharedWeight: () => -Infinity,
  }
  solve({ graph, settings: { ...DEFAULT_SETTINGS, ...settings }, pinned }, monitor, largestOrder)
  return Object.assign(standing, { findings })
}
