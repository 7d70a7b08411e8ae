import { exactSum } from '../../graph/exact-sum'
import { sharedArray, vertexName, type LoadedGraph, type Names } from '../../graph/graph'
import { demandMemory } from '../../system/memory-limits'
import type { ReadingOptions } from '../reading-options'
import { bothDirections } from './both-directions'
import { isWeightInRange, WEIGHT_RANGE } from '../limits'
import { ContentError, counted, quote, Tally } from '../messages'
import type { Listing } from '../reader'
import { isMirrored, pairEnd, sortPairs, type SortedPairs } from './sorted-pairs'

type MergeRule = NonNullable<ReadingOptions['merge']>

const MERGED_BY: Record<MergeRule, string> = {
  sum: 'adding the weights',
  mean: 'taking the mean weight',
  max: 'taking the largest weight',
  min: 'taking the smallest weight',
}

/** Makes an undirected graph of a file's arcs, by the rules for repeats, reverses and loops. */
export function buildGraph(
  { arcs, names }: Listing,
  format: string,
  options: ReadingOptions,
  notes: string[],
): LoadedGraph {
  const vertexCount = names.offsets.length - 1
  if (vertexCount === 0) throw new ContentError('it holds no edges.')
  // The sort, then each edge in both directions.
  demandMemory((arcs.weights ? 36 : 28) * arcs.count + 24 * vertexCount, 'read this graph')
  const pairs = sortPairs(arcs, vertexCount)
  const loops = mergePairs(pairs, names, options, notes)

  const edges = pairs.offsets[vertexCount]
  const weights = pairs.weights?.subarray(0, edges)
  const weighted =
    weights !== undefined &&
    (weights.some((weight) => weight !== 1) || loops.some((weight) => weight !== 0 && weight !== 1))
  const totalWeight = weights ? exactSum(weights) : edges
  const summary = { format, vertices: vertexCount, edges, totalWeight, weighted, notes }
  return { graph: { vertexCount, ...bothDirections(pairs), loops }, names, summary }
}

/** Leaves each pair of different vertices in `pairs` once, and returns the diagonal. */
function mergePairs(
  pairs: SortedPairs,
  names: Names,
  options: ReadingOptions,
  notes: string[],
): Float64Array {
  const { offsets, keys, weights } = pairs
  // Asking for sums is the way to say that equal reverses are ties of their own.
  const countsOnce = !(weights && options.merge === 'sum') && isMirrored(pairs)
  const rule = options.merge ?? 'sum'
  const keepLoops = options.loops === 'keep'
  const loops = sharedArray(Float64Array, offsets.length - 1)
  const loopTally = new Tally()
  const repeatTally = new Tally()
  const name = (vertex: number): string => quote(vertexName(names, vertex))
  let low = 0
  let high = 0
  const loopName = (): string => name(low)
  const pairName = (): string => `${name(low)}–${name(high)}`

  let edges = 0
  for (let start = 0; low < loops.length; low++) {
    for (let end; start < offsets[low + 1]; start = end) {
      end = pairEnd(keys, start, offsets[low + 1])
      high = keys[start] >> 1
      if (high === low) loopTally.add(loopName)
      if (high === low && !keepLoops) continue
      const copies = countsOnce && high !== low ? 2 : 1
      if (end - start > copies) repeatTally.add(pairName)
      const weight = weights ? combine(weights, start, end, rule, copies) : 1
      if (!isWeightInRange(weight)) {
        const cause = `the weights of ${pairName()} merge to ${weight}`
        throw new ContentError(`${cause}, whose magnitude is not within ${WEIGHT_RANGE}.`)
      }
      if (high === low) loops[low] = weight
      else {
        if (weights) weights[edges] = weight
        keys[edges++] = 2 * high
      }
    }
    offsets[low + 1] = edges
  }

  if (countsOnce) {
    notes.push(
      `Each edge is listed in both directions and counts once (${counted(edges, 'edge')}).`,
    )
  }
  repeatTally.report(notes, (count) => {
    const how = weights ? `by ${MERGED_BY[rule]}` : 'into single edges'
    return `Merged ${counted(count, 'repeated or reversed pair')} ${how}`
  })
  if (options.merge && !weights && repeatTally.count > 0) {
    notes.push('The merge rule has no effect, as the edges have no weights.')
  }
  loopTally.report(notes, (count) =>
    keepLoops
      ? `Kept ${counted(count, 'loop')}, counting half of each one's weight`
      : `Dropped ${counted(count, 'loop')}`,
  )
  return loops
}

/** `copies` is how many times the file lists each weight. */
function combine(
  weights: Float64Array,
  start: number,
  end: number,
  rule: MergeRule,
  copies: number,
): number {
  let merged = weights[start]
  if (end - start === copies) return merged
  if (rule === 'sum' || rule === 'mean') {
    return exactSum(weights, start, end) / (rule === 'sum' ? copies : end - start)
  }
  for (let at = start + 1; at < end; at++) merged = Math[rule](merged, weights[at])
  return merged
}
