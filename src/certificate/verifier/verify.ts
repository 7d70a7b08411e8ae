import { vertexName, type Graph, type LoadedGraph } from '../../graph/graph'
import type { Certificate, CertifiedArgument } from '../format'
import { graphHash } from '../graph-hash'
import type { Verification } from '../verification'
import { addUp, largest, sumUp, up, UpperSum } from './arithmetic'
import {
  degreeBound,
  enumeratedBound,
  forEachEdge,
  heaviestEdgesBound,
  loads,
} from './combinatorial'
import { onCore, restricted, type Problem } from './problem'
import { demand, Refutation } from './refutation'
import { searchedBound } from './search'
import { dualBound } from './spectral'
import { treeBound } from './tree'

/**
 * Checks a certificate against a graph. Its figures are claims to recompute or hints to try, and the
 * hash only explains a failure: a bound that passes holds for this graph whatever the file says.
 */
export function verify(loaded: LoadedGraph, certificate: Certificate): Verification {
  const { k, include, exclude, upperBound, subgraph } = certificate
  const claims = { k, include, exclude, weight: subgraph.weight, upperBound }
  try {
    checkGraph(loaded, certificate)
    checkWeight(loaded.graph, findMembers(loaded, certificate), subgraph.weight)
    checkBound(loaded.graph, pinnedProblem(loaded, certificate), certificate)
    return { valid: true, ...claims }
  } catch (error) {
    if (error instanceof Refutation) return { valid: false, ...claims, reason: error.message }
    throw error
  }
}

function checkGraph(loaded: LoadedGraph, { graph }: Certificate): void {
  const { vertices, edges } = loaded.summary
  demand(
    graph.vertices === vertices && graph.edges === edges,
    `The certificate is for a graph of ${graph.vertices} vertices and ${graph.edges} edges; this one has ${vertices} and ${edges}.`,
  )
  demand(
    graph.sha256 === graphHash(loaded),
    'The certificate is for another graph: its names, their order, its edges or its weights differ.',
  )
}

function findMembers({ graph, names }: LoadedGraph, certificate: Certificate): Uint8Array {
  const { k, include, exclude, subgraph } = certificate
  const listed = new Set(subgraph.vertices)
  demand(listed.size === subgraph.vertices.length, 'The subgraph lists a vertex twice.')
  demand(listed.size === k && k > 0, `The subgraph has ${listed.size} vertices, but k is ${k}.`)
  demand(
    include.every((name) => listed.has(name)),
    'The subgraph lacks an included vertex.',
  )
  demand(!exclude.some((name) => listed.has(name)), 'The subgraph holds an excluded vertex.')
  const isMember = new Uint8Array(graph.vertexCount).map(
    (_, v) => +listed.delete(vertexName(names, v)),
  )
  const [unknown] = listed
  demand(listed.size === 0, `The graph has no vertex ${JSON.stringify(unknown)}.`)
  return isMember
}

function checkWeight(graph: Graph, isMember: Uint8Array, claimed: number): void {
  const sum = new UpperSum()
  let size = 0
  const add = (term: number): void => {
    sum.add(term)
    size += Math.abs(term)
  }
  graph.loops.forEach((loop, vertex) => isMember[vertex] && add(loop / 2))
  forEachEdge(graph, (u, v, weight) => isMember[u] && isMember[v] && add(weight))
  // Two careful sums differ only in the last bits of the result.
  const allowed = 4 * Number.EPSILON * Math.abs(sum.value) + 1e-22 * size
  demand(
    Math.abs(claimed - sum.value) <= allowed,
    `The subgraph weighs ${sum.value}, not ${claimed}.`,
  )
}

/** What is left to choose once the included vertices are taken and the excluded ones are gone. */
function pinnedProblem(
  { graph, names }: LoadedGraph,
  { k, include, exclude }: Certificate,
): Problem {
  const whole = { graph, k, constant: 0 }
  if (include.length + exclude.length === 0) return whole
  const [included, excluded] = [new Set(include), new Set(exclude)]
  const taken: number[] = []
  const free: number[] = []
  for (let v = 0; v < graph.vertexCount; v++) {
    const name = vertexName(names, v)
    if (included.has(name)) taken.push(v)
    else if (!excluded.delete(name)) free.push(v)
  }
  const [unknown] = excluded
  demand(excluded.size === 0, `The graph has no vertex ${JSON.stringify(unknown)} to exclude.`)
  return restricted(whole, taken, free)
}

function checkBound(
  graph: Graph,
  problem: Problem,
  { k, bounds, unit, upperBound }: Certificate,
): void {
  demand(bounds.length > 0, 'The certificate gives no argument for its bound.')
  let least = Infinity
  for (const { bound, argument } of bounds) {
    try {
      const proved = provenBy(problem, argument)
      demand(proved <= bound, `it proves ${proved}, not ${bound}`)
      least = Math.min(least, proved)
    } catch (error) {
      if (error instanceof Refutation)
        error.message = `The argument "${argument.kind}" fails: ${error.message}.`
      throw error
    }
  }
  const rounded = unit > 0 ? roundDown(graph, k, least, unit) : Infinity
  const proved = rounded < least ? rounded : least
  demand(proved <= upperBound, `The certificate proves a bound of ${proved}, not ${upperBound}.`)
}

function provenBy(problem: Problem, argument: CertifiedArgument): number {
  if (argument.kind === 'branching')
    return treeBound(onCore(problem, argument.core), argument.steps)
  return addUp(withoutConstant(problem, argument), problem.constant)
}

function withoutConstant(
  problem: Problem,
  argument: Exclude<CertifiedArgument, { kind: 'branching' }>,
): number {
  const { graph, k } = problem
  switch (argument.kind) {
    case 'enumeration':
      return enumeratedBound(graph, k)
    case 'heaviest-edges':
      return heaviestEdgesBound(graph, k)
    case 'degrees':
      return degreeBound(graph, k)
    case 'loads':
      return sumUp(largest(loads(graph, argument.shares), k))
    case 'search':
      return searchedBound(graph, k, argument.ceiling)
    case 'relaxation':
      return dualBound(onCore(problem, argument.core).graph, k, argument.dual)
  }
}

/**
 * Any `unit` is safe to try. A subgraph's weight is within `drift` of a multiple of it, and the drift
 * is measured here: for a false unit it is so large that the bound does not fall.
 */
function roundDown(graph: Graph, k: number, bound: number, unit: number): number {
  let offGrid = 0
  const measure = (term: number): void => {
    const rest = Math.abs(term % unit) // exact
    offGrid = Math.max(offGrid, Math.min(rest, up(unit - rest)))
  }
  graph.weights.forEach(measure)
  graph.loops.forEach((loop) => measure(loop / 2))
  const drift = up((k + Math.min((k * (k - 1)) / 2, graph.weights.length / 2)) * offGrid)
  const reach = addUp(bound, drift)
  // x − x % unit is the multiple next to x on the side of zero.
  const rest = reach % unit
  return sumUp([reach, -rest, rest < 0 ? -unit : 0, drift])
}
