import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect } from 'vitest'
import { vertexName } from '../../src/graph/graph'
import { InputError } from '../../src/graph/input-error'
import { readGraph } from '../../src/read/read-graph'

const root = mkdtempSync(join(tmpdir(), 'thicket-graph-'))
afterAll(() => rmSync(root, { recursive: true }))

export const newFolder = () => mkdtempSync(join(root, 'case-'))

export function save(content, name = 'graph') {
  const path = join(newFolder(), name)
  writeFileSync(path, content)
  return path
}

export function namesOf({ graph, names }) {
  return Array.from({ length: graph.vertexCount }, (_, vertex) => vertexName(names, vertex))
}

/** Each edge and loop once, as `[name, name, weight]`, in an order that depends only on the names. */
export function edgesOf(loaded) {
  const { offsets, neighbours, weights, loops } = loaded.graph
  const names = namesOf(loaded)
  const edges = names.flatMap((name, vertex) => {
    const row = loops[vertex] === 0 ? [] : [[name, name, loops[vertex]]]
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      if (name < names[neighbours[at]]) row.push([name, names[neighbours[at]], weights[at]])
    }
    return row
  })
  return sortEdges(edges)
}

export function sortEdges(edges) {
  const order = (a, b) => Number(a > b) - Number(a < b)
  return edges.toSorted((a, b) => order(a[0], b[0]) || order(a[1], b[1]))
}

/** Reads `content` as a file. `edges` is text such as `a–b 2; b–c 1`. */
export async function read(content, { name, ...options } = {}) {
  const loaded = await readGraph(save(content, name), options)
  return {
    ...loaded.summary,
    notes: loaded.summary.notes.join('\n'),
    names: namesOf(loaded).sort(),
    edges: edgesOf(loaded)
      .map(([a, b, weight]) => `${a}–${b} ${weight}`)
      .join('; '),
  }
}

/** The cause that reading `content` is refused with. */
export async function refusal(content, { name, ...options } = {}) {
  const path = save(content, name)
  const outcome = await readGraph(path, options).catch((error) => error)
  expect(outcome.summary ?? outcome).toBeInstanceOf(InputError)
  return outcome.message.replace(`Cannot read ${path}: `, '')
}
