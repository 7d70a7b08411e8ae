import type { Dual, ProvedBound, Step } from '../problem/evidence'
import { allVertices } from '../problem/problem'
import type { TreeSize } from '../run'
import type { Branching, NodeBound, NodeReport, OpenNode, Part, TreeEnd, TreePlan } from './nodes'

export interface TreeLimits {
  /** Beyond this, waiting nodes are taken depth first, which adds few more; at twice this, they start cold. */
  waitingBytes: number
  /** Beyond this, the proof is kept as it then stands, and the search goes on without. */
  proofBytes: number
}

const LIMITS: TreeLimits = { waitingBytes: 200e6, proofBytes: 250e6 }
const NODE_BYTES = 500

interface TreeNode {
  parent: TreeNode | null
  children: TreeNode[]
  /** The least of its own bound and the highest of its parts'. */
  bound: number
  own: number
  argument: Step['argument']
  fixing: Branching['fixing']
  split: number | null
  dominated?: Int32Array
  /** The nodes at or below it that are not yet examined. */
  pending: number
}

interface Waiting {
  node: TreeNode
  root: number
  part: Part
  /** The least bound of its ancestors. */
  bound: number
}

/** The nodes of a branch and bound search. At any moment, their bounds prove one for the whole graph. */
export class SearchTree {
  private readonly roots: TreeNode[]
  private readonly waiting: Waiting[] = []
  private readonly running = new Map<number, Waiting>()
  private examined = 0
  private floor?: NodeReport['floor']
  private isOutgrown = false
  private waitingBytes = 0
  private proofBytes = 0
  private lastProof?: ProvedBound
  /** The order of the largest node that threads may hold side by side; 0 while there is only one. */
  splitOrder = 0

  constructor(
    readonly plan: TreePlan,
    private readonly limits = LIMITS,
  ) {
    const { instances } = plan
    this.roots = instances.map(({ graph }, root) => {
      const node = newNode(null)
      const part = { taken: new Int32Array(), free: allVertices(graph) }
      this.wait({ node, root, part, bound: Infinity })
      if (instances.length > 1) this.splitOrder = Math.max(this.splitOrder, graph.vertexCount)
      return node
    })
  }

  get bound(): number {
    const base = this.plan.ladder?.base ?? -Infinity
    return this.roots.reduce((highest, { bound }) => Math.max(highest, bound), base)
  }

  get size(): TreeSize {
    return { nodes: this.examined, open: this.waiting.length + this.running.size }
  }

  /** Once no node will be handed out any more. */
  end(ceiling: number): TreeEnd | null {
    const { floor, plan } = this
    if (plan.mayGrow && floor && floor.weight > Math.max(ceiling, this.aim))
      return { witness: floor.witness }
    return this.size.open === 0 || this.isOutgrown ? {} : null
  }

  /**
   * The most promising node whose bound is above `ceiling`, if one waits. Of equals it is the last, and
   * with `prefersFirst` the first root. So the leader starts at a ladder's foot, and others at its top.
   */
  take(ceiling: number, prefersFirst = false): OpenNode | null {
    const { waiting } = this
    while (waiting.length > 0 && !this.end(ceiling)) {
      let place = waiting.length - 1
      const isBestFirst =
        this.waitingBytes <= this.limits.waitingBytes || waiting[0].bound === Infinity
      if (prefersFirst && waiting[0].bound === Infinity) place = 0
      else if (isBestFirst) {
        for (let other = place; other-- > 0;)
          if (waiting[other].bound > waiting[place].bound) place = other
      }
      const [next] = waiting.splice(place, 1)
      this.waitingBytes -= partBytes(next.part)
      if (next.bound <= Math.max(ceiling, this.aim)) {
        this.settle(next.node, -1)
        continue
      }
      const id = nextId++
      const { taken, free } = next.part
      this.running.set(id, { ...next, part: { taken, free } })
      this.examined++
      // Depth first, a node that yielded would be handed straight back.
      const rival = (isBestFirst ? waiting : []).reduce(
        (highest, { bound }) => Math.max(highest, bound),
        -Infinity,
      )
      const floor = Math.max(this.floor?.weight ?? -Infinity, this.aim)
      return { ...next.part, id, root: next.root, floor, rival, isAlone: this.splitOrder === 0 }
    }
    return null
  }

  /** For a node whose thread has failed. */
  putBack(id: number): void {
    const held = this.running.get(id)
    if (held && this.running.delete(id)) this.wait(held)
  }

  record({ id, proved, floor, isOutgrown = false, resumeFrom, branching }: NodeReport): void {
    const held = this.running.get(id)
    if (held === undefined) return
    const { node } = held
    if (floor && floor.weight > (this.floor?.weight ?? -Infinity)) this.floor = floor
    this.isOutgrown ||= isOutgrown
    if (proved && proved.bound < node.own) this.setOwn(node, proved)
    if (resumeFrom && this.running.delete(id)) {
      this.examined--
      this.wait({
        ...held,
        part: { ...held.part, start: resumeFrom },
        bound: Math.min(held.bound, node.own),
      })
    }
    if (branching) {
      const { parts, ...division } = branching
      const { fixing, split } = division
      this.running.delete(id)
      Object.assign(node, { ...division, children: parts.map(() => newNode(node)) })
      this.proofBytes += NODE_BYTES + dualBytes(fixing?.dual)
      if (split !== null) this.splitOrder ||= held.part.free.length
      const bound = Math.min(held.bound, node.own)
      parts.forEach((part, index) =>
        this.wait({ node: node.children[index], root: held.root, part, bound }),
      )
    }
    this.settle(node, branching ? branching.parts.length - 1 : 0)
    if (this.proofBytes > this.limits.proofBytes) this.lastProof ??= this.proof()
    if (this.lastProof) forgetArguments(node)
  }

  /** Its bound is above the tree's if the proof has outgrown its limit. */
  proof(): ProvedBound {
    if (this.lastProof) return this.lastProof
    const { instances, ladder } = this.plan
    const trees = this.roots.map(stepsOf)
    if (!ladder) {
      const argument = { kind: 'branching', core: instances[0].core, steps: trees[0] } as const
      return { bound: this.bound, argument }
    }
    let next = 0
    const flights = ladder.flights.map(({ pieces, ...flight }) => ({
      ...flight,
      pieces: pieces.map((vertices) => ({ vertices, steps: trees[next++] })),
    }))
    return { bound: this.bound, argument: { kind: 'ladder', flights } }
  }

  private get aim(): number {
    return this.plan.ladder?.aim ?? -Infinity
  }

  private wait(entry: Waiting): void {
    if (this.waitingBytes > 2 * this.limits.waitingBytes) delete entry.part.start
    this.waitingBytes += partBytes(entry.part)
    this.waiting.push(entry)
  }

  private setOwn(
    node: TreeNode,
    { bound, argument }: { bound: number; argument: NodeBound['argument'] | null },
  ): void {
    const bytesOf = (one: Step['argument']): number =>
      one?.kind === 'dual' ? dualBytes(one.dual) : 0
    this.proofBytes += bytesOf(argument) - bytesOf(node.argument)
    node.own = bound
    node.argument = argument
  }

  /** Carries a change of bound, and of the number of pending nodes, up to the root. */
  private settle(from: TreeNode, change: number): void {
    for (let node: TreeNode | null = from; node; node = node.parent) {
      const parts = partsBound(node)
      node.pending += change
      node.bound = Math.min(node.own, parts)
      // The parts' bounds only fall, so an argument that they have overtaken is of no more use.
      if (parts < node.own) this.setOwn(node, { bound: Infinity, argument: null })
      if (this.lastProof && node.pending === 0)
        Object.assign(node, { own: node.bound, children: [] })
    }
  }
}

/** Never used twice, so that a late report on an earlier tree is passed over. */
let nextId = 0

function newNode(parent: TreeNode | null): TreeNode {
  const unbounded = { bound: Infinity, own: Infinity }
  return {
    parent,
    children: [],
    ...unbounded,
    argument: null,
    fixing: null,
    split: null,
    pending: 1,
  }
}

function stepsOf(root: TreeNode): Step[] {
  const steps: Step[] = []
  const stack = [root]
  for (let node; (node = stack.pop());) {
    const { argument, fixing, split, dominated, children } = node
    if (node.own <= partsBound(node)) steps.push({ argument, fixing: null, split: null })
    else {
      const kept = fixing && { dual: fixing.dual, taken: fixing.taken, left: fixing.left }
      steps.push({ argument: null, fixing: kept, split, ...(dominated && { dominated }) })
      stack.push(...children.toReversed())
    }
  }
  return steps
}

function partsBound({ children, fixing }: TreeNode): number {
  if (children.length === 0) return Infinity
  return Math.max(fixing?.bound ?? -Infinity, ...children.map(({ bound }) => bound))
}

function forgetArguments(node: TreeNode): void {
  node.argument = null
  if (node.fixing)
    node.fixing = { ...node.fixing, dual: { ...node.fixing.dual, slack: null, cuts: undefined } }
}

function dualBytes(dual?: Dual): number {
  if (dual?.form !== 'rows') return 0
  return dual.mu.byteLength + (dual.slack?.byteLength ?? 0) + 16 * (dual.cuts?.gamma.length ?? 0)
}

function partBytes({ free, start }: Part): number {
  const warm = start
    ? start.entries.byteLength + start.vectors.byteLength + 16 * start.cuts.gamma.length
    : 0
  return NODE_BYTES + free.byteLength + warm
}
