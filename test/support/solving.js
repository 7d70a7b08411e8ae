import { SearchTree } from '../../src/solver/exact/search-tree'
import { DEFAULT_SETTINGS } from '../../src/solver/settings'
import { solve } from '../../src/solver/strategy/solve'
import { SolveState } from '../../src/solver/strategy/solve-state'

/** Solves on this thread. The run is cut short once it has asked `patience` times whether to stop. */
export function solveHere(graph, settings, limits = {}) {
  const { patience = Infinity, largestOrder, pinned, treeLimits, cache } = limits
  const state = new SolveState()
  const events = []
  let [asked, mostOpen] = [0, 0]
  const monitor = {
    report: (event) => {
      events.push(event)
      state.record(event)
      if (event.kind === 'cache') Object.assign(cache, event.part)
      if (treeLimits && event.kind === 'tree') {
        state.searchTree = new SearchTree(event.plan, treeLimits)
      }
      mostOpen = Math.max(mostOpen, state.searchTree?.size.open ?? 0)
    },
    interrupted: () => ++asked > patience,
    sharedWeight: () => state.weight,
    sharedBound: () => state.upperBound,
    nextNode: () =>
      state.searchTree.take(state.ceiling) ?? state.searchTree.end(state.ceiling) ?? {},
  }
  const request = { graph, settings: { ...DEFAULT_SETTINGS, ...settings }, pinned }
  solve({ ...request, cache: structuredClone(cache) }, monitor, largestOrder)
  return Object.assign(state, { events, mostOpen })
}
