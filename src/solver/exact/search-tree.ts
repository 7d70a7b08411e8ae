import type { Instance } from '../bounds/core'
import type { Dual, ProvedBound, Step } from '../problem/evidence'
import { allVertices } from '../problem/problem'
import type { TreeSize } from '../run'
import type { Branching, NodeBound, NodeReport, OpenNode, Part } from './nodes'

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
  /** The nodes at or below it that are not yet examined. */
  pending: number
}

interface Waiting {
  node: TreeNode
  part: Part
  /** The least bound of its ancestors. */
  bound: number
}

/** The nodes of a branch and bound search. At any moment, their bounds prove one for the whole graph. */
export class SearchTree {
  private readonly root = newNode(null)
  private readonly waiting: Waiting[] = []
  private readonly running = new Map<number, Waiting>()
  private examined = 0
  private floor = -Infinity
  private isOutgrown = false
  private waitingBytes = 0
  private proofBytes = 0
  private lastProof?: ProvedBound
  /** The order of the first node that was split; 0 until then. */
  splitOrder = 0

  /** With `mayGrow`, the search ends as soon as stand-ins keep it from proving the best weight optimal. */
  constructor(
    readonly instance: Instance,
    private readonly mayGrow: boolean,
    private readonly limits = LIMITS,
  ) {
    this.wait({
      node: this.root,
      part: { taken: new Int32Array(), free: allVertices(instance.graph) },
      bound: Infinity,
    })
  }

  get bound(): number {
    return this.root.bound
  }

  get size(): TreeSize {
    return { nodes: this.examined, open: this.waiting.length + this.running.size }
  }

  /** Whether no node will be handed out any more. */
  isOver(ceiling: number): boolean {
    return this.size.open === 0 || this.isOutgrown || (this.mayGrow && this.floor > ceiling)
  }

  /** The most promising node whose bound is above `ceiling`, if one waits. */
  take(ceiling: number): OpenNode | null {
    const { waiting } = this
    while (waiting.length > 0 && !this.isOver(ceiling)) {
      let place = waiting.length - 1
      if (this.waitingBytes <= this.limits.waitingBytes) {
        for (let other = place; other-- > 0;)
          if (waiting[other].bound > waiting[place].bound) place = other
      }
      const [next] = waiting.splice(place, 1)
      this.waitingBytes -= partBytes(next.part)
      if (next.bound <= ceiling) {
        this.settle(next.node, -1)
        continue
      }
      const id = nextId++
      const { taken, free } = next.part
      this.running.set(id, { ...next, part: { taken, free } })
      this.examined++
      return { ...next.part, id, floor: this.floor, isAlone: this.splitOrder === 0 }
    }
    return null
  }

  /** For a node whose thread has failed. */
  putBack(id: number): void {
    const held = this.running.get(id)
    if (held && this.running.delete(id)) this.wait(held)
  }

  record({ id, proved, floor = -Infinity, isOutgrown = false, branching }: NodeReport): void {
    const held = this.running.get(id)
    if (held === undefined) return
    const { node } = held
    this.floor = Math.max(this.floor, floor)
    this.isOutgrown ||= isOutgrown
    if (proved && proved.bound < node.own) this.setOwn(node, proved)
    if (branching) {
      const { fixing, split, parts } = branching
      this.running.delete(id)
      Object.assign(node, { fixing, split, children: parts.map(() => newNode(node)) })
      this.proofBytes += NODE_BYTES + dualBytes(fixing?.dual)
      if (split !== null) this.splitOrder ||= held.part.free.length
      const bound = Math.min(held.bound, node.own)
      parts.forEach((part, index) => this.wait({ node: node.children[index], part, bound }))
    }
    this.settle(node, branching ? branching.parts.length - 1 : 0)
    if (this.proofBytes > this.limits.proofBytes) this.lastProof ??= this.proof()
    if (this.lastProof) forgetArguments(node)
  }

  /** Its bound is above the tree's if the proof has outgrown its limit. */
  proof(): ProvedBound {
    if (this.lastProof) return this.lastProof
    const steps: Step[] = []
    const stack = [this.root]
    for (let node; (node = stack.pop());) {
      const { argument, fixing, split, children } = node
      if (node.own <= partsBound(node)) steps.push({ argument, fixing: null, split: null })
      else {
        const kept = fixing && { dual: fixing.dual, taken: fixing.taken, left: fixing.left }
        steps.push({ argument: null, fixing: kept, split })
        stack.push(...children.toReversed())
      }
    }
    return { bound: this.bound, argument: { kind: 'branching', core: this.instance.core, steps } }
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
