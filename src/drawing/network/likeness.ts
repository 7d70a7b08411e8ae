import type { Picture } from '../../graph/picture'
import { memberCount, strengthScale, weightMatrix } from './network'

/** How much a placed vertex still counts after each further one is placed. */
const MEMORY = 0.8

/** The cosine between each two vertices' rows of weights, each vertex being tied to itself. */
export function likeness(picture: Picture): Float64Array[] {
  const strength = strengthScale(picture)
  const rows = weightMatrix(picture).map((weights, vertex) => {
    const row = weights.map((weight) => (weight ? Math.sign(weight) * strength(weight) : 0))
    row[vertex] = Math.max(...row) || 1
    const length = Math.hypot(...row)
    return row.map((value) => value / length)
  })
  const cosines = rows.map(() => new Float64Array(rows.length))
  rows.forEach((row, u) => {
    for (let v = 0; v < u; v++) {
      const other = rows[v]
      let sum = 0
      for (let at = 0; at < row.length; at++) sum += row[at] * other[at]
      cosines[u][v] = cosines[v][u] = sum
    }
  })
  return cosines
}

/** Members first; each next vertex is the one most like those just placed, so groups form blocks. */
export function seriate(picture: Picture, alike: Float64Array[]): number[] {
  const members = memberCount(picture)
  const pull = new Float64Array(alike.length)
  const order: number[] = []
  while (order.length < alike.length) {
    const end = order.length < members ? members : alike.length
    let next = 0
    for (let vertex = 1; vertex < end; vertex++) if (pull[vertex] > pull[next]) next = vertex
    order.push(next)
    alike[next].forEach((cosine, vertex) => (pull[vertex] = MEMORY * pull[vertex] + cosine))
    pull[next] = -Infinity
  }
  return order
}
