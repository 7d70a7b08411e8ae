// How a bound was proved, in plain words.
import type { RelaxationResult, Run, TreeSize } from '../solver/run'
import { countOf, formatCount } from './figures'
import { modelLabel } from './models'
import { conditionsClause, isConditional, type Conditions } from './wording'

type ProofOfRun = Pick<Run, 'proof' | 'relaxation' | 'tree'> & Conditions

const ARGUMENTS = {
  enumeration: 'Proved by accounting for every subgraph of this size.',
  counting:
    'Proved by counting: a subgraph of this size has room for only so many edges, and even the ' +
    'most favourable ones add up to no more than the bound.',
  loads:
    'Proved by sharing out each edge between its two ends: a subgraph holds no more than its ' +
    'vertices receive, and even those that receive the most add up to no more than the bound.',
  backtracking:
    'Proved by a complete search: subgraphs were built up one vertex at a time, and a start was ' +
    'given up only when counting showed that no way to finish it could exceed the bound.',
  ladder:
    'Proved by climbing through the sizes: a subgraph either has a weak member, and so is little ' +
    'heavier than a smaller one, or lies in the small part of the graph where all can be strong. ' +
    'Each such part got a proved limit by branch and bound.',
  branching:
    'Proved by branch and bound: the subgraphs were split into cases, by the vertices that they ' +
    'hold and leave out, and each case got a proved limit. Every subgraph falls in some case, so ' +
    'the highest of those limits holds for them all.',
}

/** Pinned vertices are settled, and so need no place in a relaxation of the whole graph. */
export function ranOnCore(
  { order }: RelaxationResult,
  { include, exclude }: Conditions,
  vertices: number,
): boolean {
  return order < vertices - include.length - exclude.length
}

/** For a graph of `vertices` vertices. Without `figures`, runs of one method get the same words. */
export function describeProof(run: ProofOfRun, vertices: number, { figures = true } = {}): string {
  const sentences = describeArgument(run, vertices, figures)
  if (isConditional(run)) {
    sentences.push(`The proof covers only subgraphs that ${conditionsClause(run)}.`)
  }
  return sentences.join(' ')
}

function describeArgument(run: ProofOfRun, vertices: number, figures: boolean): string[] {
  const { proof, tree } = run
  if (proof === 'relaxation') return describeRelaxation(run, vertices, figures)
  if (proof !== 'branching') return [ARGUMENTS[proof]]
  // Backtracking keeps no tree of cases.
  if (!tree) return [ARGUMENTS.backtracking]
  const argument = tree.flights ? ARGUMENTS.ladder : ARGUMENTS.branching
  return figures && tree.nodes > 0 ? [argument, describeTree(tree)] : [argument]
}

function describeTree({ nodes, open }: TreeSize): string {
  const examined = `The search examined ${countOf(nodes, 'case')}`
  if (open === 0) return `${examined}.`
  return `${examined}, and the bound also allows for the ${formatCount(open)} still open.`
}

function describeRelaxation(run: ProofOfRun, vertices: number, figures: boolean): string[] {
  const { relaxation } = run
  const name = relaxation ? `the ${modelLabel(relaxation.name)} relaxation` : 'a relaxation'
  const proof =
    `Proved with ${name}: an easier problem that allows every subgraph of this size and more, ` +
    'so that a limit on it is a limit on them all.'
  if (!relaxation || !ranOnCore(relaxation, run, vertices)) return [proof]
  const core = figures ? `${formatCount(relaxation.order)} vertices` : 'the graph'
  return [
    proof,
    `It ran on a core of ${core}, with allowance for all that the rest could add, so the bound ` +
      `holds for all ${formatCount(vertices)} vertices.`,
  ]
}
