import { SaxesParser } from 'saxes'
import { expect, test } from 'vitest'
import { adjacencyMatrix } from '../../src/drawing/matrix'
import { arrangement } from '../../src/drawing/network/arrangement'
import { fittedViewport, frameOf, networkShapes } from '../../src/drawing/network/frame'
import { overlayShapes } from '../../src/drawing/network/overlay'
import { svgFile } from '../../src/drawing/svg'
import { estimateWidth } from '../../src/drawing/text'

const SIZE = { width: 600, height: 500 }
const ROOM = { inner: 100, outer: 100 }

/** The first `members` of the names are the subgraph; an edge is [source, target, weight]. */
function pictureOf(names, members, edges) {
  const vertices = names.map((name, id) => {
    return { id, name, member: id < members, degree: 1, innerDegree: 1, innerWeight: 1 }
  })
  const [source, target, weight] = [0, 1, 2].map((part) => edges.map((edge) => edge[part] ?? 1))
  return {
    vertices,
    edges: {
      source: Int32Array.from(source),
      target: Int32Array.from(target),
      weight: Float64Array.from(weight),
    },
  }
}

const clique = (ids) => ids.flatMap((a, at) => ids.slice(0, at).map((b) => [b, a]))
const TWO_CLIQUES = pictureOf([...'abcdefghij'], 8, [
  ...clique([0, 2, 4, 6]),
  ...clique([1, 3, 5, 7]),
  [0, 8],
  [8, 9, -1],
])

function sceneOf(picture, layout) {
  const network = { picture, ...arrangement(picture, layout, ROOM) }
  const frame = frameOf(network, SIZE, fittedViewport(network, SIZE), estimateWidth)
  return { ...SIZE, shapes: [...networkShapes(frame), ...overlayShapes(frame)] }
}

test.each(['ring', 'forces', 'shells'])('%s shows everything, the same each time', (layout) => {
  const { shapes } = sceneOf(TWO_CLIQUES, layout)
  expect(shapes.filter(({ radius }) => radius)).toHaveLength(10)
  expect(shapes.filter(({ path }) => path)).toHaveLength(14)
  expect(shapes.filter(({ dash }) => dash)).toHaveLength(1)
  expect(sceneOf(TWO_CLIQUES, layout).shapes).toEqual(shapes)
})

test.each(['ring', 'forces'])('%s keeps the pieces of a subgraph apart', (layout) => {
  const members = arrangement(TWO_CLIQUES, layout, ROOM).positions.slice(0, 8)
  members.forEach(({ x, y }, vertex) => {
    const nearest = (piece) =>
      Math.min(
        ...members
          .filter((_, other) => other !== vertex && other % 2 === piece % 2)
          .map((other) => Math.hypot(other.x - x, other.y - y)),
      )
    expect(nearest(vertex + 1)).toBeGreaterThan(1.3 * nearest(vertex))
  })
})

test('the matrix tells the pair under each pair of its headings', () => {
  const matrix = adjacencyMatrix(TWO_CLIQUES, [...Array(10).keys()].reverse(), SIZE)
  const cell = (...names) => {
    const [[row], [, column]] = names.map((name) =>
      matrix.shapes.filter(({ text }) => text === name),
    )
    return matrix.cellAt({ x: column.at.x, y: row.at.y })
  }
  expect(cell('i', 'j')).toEqual({ row: 8, column: 9, weight: -1 })
  expect(cell('a', 'b')).toEqual({ row: 0, column: 1, weight: NaN })
  expect(matrix.cellAt({ x: 0, y: 0 })).toBeUndefined()
})

test('an SVG file keeps names as text', () => {
  const names = ['<b>&', '"/><a>', 'x\x1b']
  const scene = sceneOf(pictureOf(names, 3, clique([0, 1, 2])), 'ring')
  const [texts, tags, parser] = [[], new Set(), new SaxesParser()]
  parser.on('text', (text) => texts.push(text))
  parser.on('opentag', ({ name }) => tags.add(name))
  parser.write(svgFile(scene, '</title>', () => 'black')).close()
  expect([...tags].sort()).toEqual(['circle', 'path', 'svg', 'text', 'title'])
  expect(texts).toEqual(expect.arrayContaining(['</title>', '<b>&', '"/><a>', 'x\\u001b']))
})
