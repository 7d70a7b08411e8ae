import { largestIndices } from '../../graph/selection'
import {
  precisionOf,
  ROWS_PER_TASK,
  type Matrix,
  type Reals,
  type Workspace,
} from '../kernels/workspace'
import type { CutMultipliers } from '../problem/evidence'
import { APEX, NONE, TRIO } from './cuts'

/** The cuts that the pool has room for, for each vertex. */
const ROOM = 60

/** The cuts that an iteration holds, with their scaled multipliers g = γ/β. */
export class CutPool {
  count = 0
  private readonly list: Uint16Array
  private readonly diagonal: Reals
  private readonly moved: Float64Array
  /** Each cut's place, by its key. */
  private readonly places = new Map<number, number>()

  static capacity(order: number): number {
    return 8 * Math.ceil((order * Math.min(ROOM, order)) / 8)
  }

  constructor(
    private readonly space: Workspace,
    readonly g: Reals,
  ) {
    const room = space.take('double', g.length)
    this.list = new Uint16Array(room.buffer, room.byteOffset, 4 * g.length)
    this.diagonal = space.take(precisionOf(g), space.stride)
    this.moved = space.take('double', 1)
  }

  /** Those with a positive multiplier, which is g times `factor`. */
  multipliers(factor: number): CutMultipliers {
    const { g, count } = this
    let size = 0
    for (let cut = 0; cut < count; cut++) if (g[cut] > 0) size++
    const [list, gamma] = [new Uint16Array(4 * size), new Float64Array(size)]
    for (let cut = 0, place = 0; cut < count; cut++) {
      if (!(g[cut] > 0)) continue
      for (let part = 0; part < 4; part++) list[4 * place + part] = this.list[4 * cut + part]
      gamma[place++] = factor * g[cut]
    }
    return { list, gamma }
  }

  /** Holds just these cuts, as far as they fit, with g = γ times `factor`. */
  adopt({ list, gamma }: CutMultipliers, factor: number): void {
    this.count = 0
    this.places.clear()
    this.g.fill(0)
    gamma.forEach((value, cut) => {
      const at = 4 * cut
      this.add(list[at], list[at + 1], list[at + 2], list[at + 3], factor * value)
    })
  }

  /** M ← M + factor·Σ g·a */
  addTo({ data }: Matrix, factor: number): void {
    this.run('addCuts', data.byteOffset, factor)
  }

  /** Moves g, and T and its rows' numbers with it. Gives the squared distance by which that moved X. */
  sweep(t: Matrix, rows: Float64Array, k: number): number {
    const arrays = [t.data, rows].map((array) => array.byteOffset)
    this.run('sweepCuts', ...arrays, k, this.moved.byteOffset)
    return this.moved[0]
  }

  /** Σ g·(a•S − b) */
  weighedExcess({ data, stride }: Matrix): number {
    const { list, g } = this
    let sum = 0
    for (let cut = 0; cut < this.count; cut++) {
      if (g[cut] === 0) continue
      const at = 4 * cut
      sum += g[cut] * excess(data, stride, list[at], list[at + 1], list[at + 2], list[at + 3])
    }
    return sum
  }

  /** Σ g·b */
  allowance(): number {
    let sum = 0
    for (let cut = 0; cut < this.count; cut++) if (this.list[4 * cut] === TRIO) sum += this.g[cut]
    return sum
  }

  /**
   * Drops the idle cuts, and adds the `most` that S breaks most, by at least `least`. Gives the worst excess of
   * any cut. It overwrites `spare`.
   */
  renew(s: Matrix, spare: Matrix, least: number, most: number): number {
    const { space, diagonal: y } = this
    const { order: n, stride } = space
    const { data } = s
    this.dropIdle()
    for (let i = 0; i < n; i++) y[i] = data[i * stride + i]
    const tasks = Math.ceil(n / ROWS_PER_TASK)
    const addresses = [data.byteOffset, y.byteOffset, n, stride, least, spare.data.byteOffset]
    space.run(precisionOf(y), 'findExcesses', tasks, ...addresses)

    const candidates: number[] = []
    const excesses: number[] = []
    for (let i = 0; i < n; i++) {
      for (let j = 0, at = i * stride; j < n; j++, at++) {
        if (j === i) continue
        if (spare.data[at] > least) {
          candidates.push(at)
          excesses.push(spare.data[at])
        }
      }
    }
    const added = Math.min(most, this.g.length - this.count)
    for (const index of largestIndices(Float64Array.from(excesses), added)) {
      this.addWorstOver(s, Math.floor(candidates[index] / stride), candidates[index] % stride)
    }
    return excesses.reduce((worst, value) => Math.max(worst, value), 0)
  }

  /** For i > j the worst apex over the pair; for i < j the worst trio. */
  private addWorstOver({ data, stride }: Matrix, i: number, j: number): void {
    const { diagonal: y } = this
    const sign = i > j ? 1 : -1
    let third = NONE
    let worst = 0
    for (let l = 0; l < this.space.order; l++) {
      const q = sign * (data[i * stride + l] + data[j * stride + l] - y[l])
      if (q > worst && l !== i && l !== j) [worst, third] = [q, l]
    }
    if (i < j) this.add(TRIO, i, j, third, 0)
    else if (third !== NONE) this.add(APEX, third, j, i, 0)
  }

  private dropIdle(): void {
    const { list, g, count } = this
    this.count = 0
    this.places.clear()
    for (let cut = 0; cut < count; cut++) {
      const [value, at] = [g[cut], 4 * cut]
      g[cut] = 0
      if (value !== 0) this.add(list[at], list[at + 1], list[at + 2], list[at + 3], value)
    }
  }

  private add(kind: number, i: number, j: number, l: number, value: number): void {
    // One order of the vertices for each cut.
    if (j > l) [j, l] = [l, j]
    if (kind === TRIO && i > j) [i, j] = [j, i]
    if (j > l) [j, l] = [l, j]
    const n = this.space.order
    const key = 2 * ((i * n + j) * (n + 1) + Math.min(l, n)) + kind
    const place = this.places.get(key)
    if (place !== undefined) this.g[place] += value
    if (place !== undefined || this.count === this.g.length) return
    const { list } = this
    const at = 4 * this.count
    list[at] = kind
    list[at + 1] = i
    list[at + 2] = j
    list[at + 3] = l
    this.places.set(key, this.count)
    this.g[this.count++] = value
  }

  private run(kernel: 'addCuts' | 'sweepCuts', ...args: number[]): void {
    const { space, list, g, count } = this
    space.run(
      precisionOf(g),
      kernel,
      1,
      list.byteOffset,
      g.byteOffset,
      count,
      space.stride,
      ...args,
    )
  }
}

function excess(y: Reals, stride: number, kind: number, i: number, j: number, l: number): number {
  const shared = y[i * stride + j] - y[i * stride + i] + (l === NONE ? 0 : y[i * stride + l])
  const opposite = l === NONE ? 0 : y[j * stride + l]
  if (kind === APEX) return shared - opposite
  return y[j * stride + j] + (l === NONE ? 0 : y[l * stride + l]) - shared - opposite - 1
}
