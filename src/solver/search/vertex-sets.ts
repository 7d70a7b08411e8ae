// Sets of vertices as ascending arrays.

/** The arguments may be in any order. */
export function union(first: Int32Array, second: Int32Array): Int32Array {
  const both = new Int32Array(first.length + second.length)
  both.set(first)
  both.set(second, first.length)
  both.sort()
  let size = 0
  for (let at = 0; at < both.length; at++) if (both[at] !== both[at + 1]) both[size++] = both[at]
  return both.slice(0, size)
}

export function common(first: Int32Array, second: Int32Array): Int32Array {
  const shared = new Int32Array(first.length)
  let size = 0
  for (let i = 0, j = 0; i < first.length && j < second.length;) {
    const difference = first[i] - second[j]
    if (difference === 0) shared[size++] = first[i]
    if (difference <= 0) i++
    if (difference >= 0) j++
  }
  return shared.subarray(0, size)
}

/** Where each of `some` stands in `all`. */
export function placesIn(all: Int32Array, some: Int32Array): Int32Array {
  let place = 0
  return some.map((vertex) => (place = all.indexOf(vertex, place)))
}
