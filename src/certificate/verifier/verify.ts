import { vertexName, type Graph, type LoadedGraph } from '../../graph/graph'
import type { Certificate, CertifiedArgument } from '../format'
import { graphHash } from '../graph-hash'
import type { Verification } from '../verification'
import { addUp, exactParts, largest, sumUp } from './arithmetic'
import {
  degreeBound,
  enumeratedBound,
  forEachEdge,
  heaviestEdgesBound,
  loads,
} from './combinatorial'
import { isOnGrid, roundDown } from './grid'
import { ladderBound } from './ladder'
import { clipped, onCore, restricted, type Problem } from './problem'
import { demand, Refutation } from './refutation'
import { searchedBound } from './search'
import { dualBound } from './spectral'
import { treeBound } from './tree'

/**
 * Checks a certificate against a graph. Its figures are claims to recompute or hints to try, and the
 * hash only explains a failure: a bound that passes holds for this graph whatever the file says.
 */
export function verify(loaded: LoadedGraph, certificate: Certificate): Verification {
  const { k, include, exclude, upperBound, subgraph, unit } = certificate
  const figures = { k, include, exclude, weight: subgraph.weight, upperBound }
  try {
    checkGraph(loaded, certificate)
    const terms = termsOf(loaded.graph, findMembers(loaded, certificate))
    const weight = exactParts(terms).reduceRight((sum, part) => sum + part, 0)
    // Two careful sums differ only in the last bits of the result.
    const weighsAsClaimed =
      Math.abs(subgraph.weight - weight) <= 4 * Number.EPSILON * Math.abs(weight)
    if (!weighsAsClaimed) figures.weight = weight
    const { graph, problem } = pinnedProblem(loaded, certificate)
    const least = leastBound(problem, certificate)
    const proved = unit > 0 ? roundDown(graph, k, least, unit) : least
    if (!(weighsAsClaimed && proved <= upperBound)) figures.upperBound = proved
    demand(weighsAsClaimed, `The subgraph weighs ${weight}, not what the certificate says.`)
    demand(proved <= upperBound, `The certificate proves a bound of ${proved}, and no less.`)
    const hasUnit =
      unit > 0 &&
      upperBound > weight &&
      [terms, graph.weights, graph.loops.map((loop) => loop / 2)].every((values) =>
        values.every((term: number) => isOnGrid(term, unit)),
      )
    return { valid: true, ...figures, ...(hasUnit && { unit }) }
  } catch (error) {
    if (error instanceof Refutation) return { valid: false, ...figures, reason: error.message }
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

/** The half loops and edge weights of a subgraph. */
function termsOf(graph: Graph, isMember: Uint8Array): number[] {
  const terms: number[] = []
  graph.loops.forEach((loop, vertex) => isMember[vertex] && terms.push(loop / 2))
  forEachEdge(graph, (u, v, weight) => isMember[u] && isMember[v] && terms.push(weight))
  return terms
}

/**
 * What is left to choose once the included vertices are taken and the excluded ones are gone, and the
 * graph whose weights it adds up. No subgraph that obeys the pins is lighter there.
 */
function pinnedProblem(
  { graph: whole, names }: LoadedGraph,
  { k, include, exclude, clip = -Infinity }: Certificate,
): { graph: Graph; problem: Problem } {
  if (include.length + exclude.length === 0 && clip === -Infinity) {
    return { graph: whole, problem: { graph: whole, k, constant: 0 } }
  }
  const [included, excluded] = [new Set(include), new Set(exclude)]
  const taken: number[] = []
  const free: number[] = []
  for (let v = 0; v < whole.vertexCount; v++) {
    const name = vertexName(names, v)
    if (included.has(name)) taken.push(v)
    else if (!excluded.delete(name)) free.push(v)
  }
  const [unknown] = excluded
  demand(excluded.size === 0, `The graph has no vertex ${JSON.stringify(unknown)} to exclude.`)
  const graph = clipped(whole, taken, free, clip)
  return { graph, problem: restricted({ graph, k, constant: 0 }, taken, free) }
}

function leastBound(problem: Problem, { bounds }: Certificate): number {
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
  return least
}

function provenBy(problem: Problem, argument: CertifiedArgument): number {
  if (argument.kind === 'ladder') return ladderBound(problem, argument.flights)
  if (argument.kind === 'branching')
    return treeBound(onCore(problem, argument.core), argument.steps)
  return addUp(withoutConstant(problem, argument), problem.constant)
}

function withoutConstant(
  problem: Problem,
  argument: Exclude<CertifiedArgument, { kind: 'branching' | 'ladder' }>,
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
