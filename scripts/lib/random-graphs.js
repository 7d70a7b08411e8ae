/** Numbers in [0, 1) that depend only on the seed: the Park–Miller generator. */
export function seededRandom(seed) {
  const modulus = 2 ** 31 - 1
  let state = seed
  return () => (state = (state * 48271) % modulus) / modulus
}

export function* pairsOf(count) {
  for (let u = 0; u < count; u++) for (let v = u + 1; v < count; v++) yield [u, v]
}

/** The lines of an edge list: a random graph in which a random group is more densely tied. */
export function plantedGroup({ vertices, density, group = 0, groupDensity, seed }) {
  const random = seededRandom(seed)
  const planted = new Set()
  while (planted.size < group) planted.add(Math.floor(random() * vertices))
  const lines = []
  for (const [u, v] of pairsOf(vertices)) {
    const chance = planted.has(u) && planted.has(v) ? groupDensity : density
    if (random() < chance) lines.push(`${u + 1} ${v + 1}`)
  }
  return lines
}
