/** The `rank`-th largest of `values`, counting from 1, by quickselect. Reorders them. */
export function nthLargest(values: Float64Array, rank: number): number {
  const target = values.length - rank
  let low = 0
  let high = values.length - 1
  // Median-of-three pivots can be led astray; past this many rounds a sort is the safer way.
  for (let rounds = 64; low < high; rounds--) {
    if (rounds === 0) return values.subarray(low, high + 1).sort()[target - low]
    const [a, b, c] = [values[low], values[(low + high) >>> 1], values[high]]
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c))
    let left = low
    let right = high
    while (left <= right) {
      while (values[left] < pivot) left++
      while (values[right] > pivot) right--
      if (left > right) break
      const held = values[left]
      values[left++] = values[right]
      values[right--] = held
    }
    if (target <= right) high = right
    else if (target >= left) low = left
    else break
  }
  return values[target]
}

/** The indices of the `count` largest scores (all, if there are fewer), ascending. Ties go to the first. They are distinct even if a score is NaN. */
export function largestIndices(scores: Float64Array, count: number): Int32Array {
  const chosen = new Int32Array(Math.min(count, scores.length))
  if (chosen.length === 0) return chosen
  const threshold = nthLargest(scores.slice(), chosen.length)
  let ties = chosen.length
  for (let index = 0; index < scores.length; index++) if (scores[index] > threshold) ties--
  let filled = 0
  for (let index = 0; index < scores.length; index++) {
    const score = scores[index]
    if (score > threshold || (score === threshold && ties-- > 0)) chosen[filled++] = index
  }
  if (filled >= chosen.length) return chosen
  return largestIndices(
    scores.map((score) => (Number.isNaN(score) ? -Infinity : score)),
    count,
  )
}

/** As `largestIndices`, but with the largest score first. */
export function indicesByScore(scores: Float64Array, count: number): number[] {
  return Array.from(largestIndices(scores, count)).sort((a, b) => scores[b] - scores[a] || a - b)
}
