import { expect, test } from 'vitest'
import { plantedGroup } from '../../scripts/lib/random-graphs.js'
import {
  drawnVertices,
  eventually,
  memberNames,
  photograph,
  useScratch,
  useWindow,
} from './support.js'

const scratch = useScratch()
let app
useWindow((driver) => (app = driver))

const caption = () =>
  app
    .region('Picture')
    .getByText(/^Showing/)
    .innerText()
const tooltip = () => app.page.getByRole('tooltip').innerText()

test('the subgraph stands out, and a vertex tells its facts', async () => {
  await app.open(
    scratch.write('kite.csv', 'source,target,weight\na,b,5\nb,c,4\nc,a,3\nc,d,1\nd,e,1\n'),
  )
  await app.solve({ k: 3 })
  expect(await caption()).toBe('Showing 5 vertices and 5 edges')
  const members = (await drawnVertices(app)).filter(({ member }) => member)
  expect(members).toHaveLength(3)

  await app.page.mouse.move(members[0].x, members[0].y, { steps: 3 })
  expect((await tooltip()).split(/\n+/)).toEqual([
    'b',
    'Edges in all',
    '2',
    'Edges to members',
    '2',
    'Their weight',
    '9',
  ])
  await photograph(app, 'hover')
})

test('the picture zooms, and fits again', async () => {
  const span = async () => {
    const [first, second] = await drawnVertices(app)
    return Math.hypot(first.x - second.x, first.y - second.y)
  }
  const fitted = await span()
  await app.button('Zoom in').click()
  expect(await span()).toBeGreaterThan(1.1 * fitted)
  await app.page.keyboard.press('0')
  expect(await span()).toBeCloseTo(fitted)
})

test('the picture follows the system’s theme', async () => {
  const colour = () =>
    app.page
      .getByRole('img', { name: 'The network' })
      .evaluate((stage) => stage._cyreg.cy.nodes('.member').style('background-color'))
  await app.setTheme('dark')
  await eventually(colour).toBe('rgb(69,196,212)')
  await app.setTheme('light')
  await eventually(colour).toBe('rgb(8,119,136)')
})

test('the matrix tells the weight of a pair', async () => {
  await app.menu('View', 'Matrix')
  const { x, y, width, height } = await app.page.getByRole('img', { name: 'matrix' }).boundingBox()
  // Five rows of 36 pixels: this is the second cell of the first.
  await app.page.mouse.move(x + width / 2 - 30, y + height / 2 - 66)
  expect((await tooltip()).split(/\n+/)).toEqual(['b – a', 'Weight', '5'])
  await app.menu('View', 'Network')
})

test.each([
  ['one vertex', 'a a\n', 1],
  ['zero weights', 'a b 0\nb c 0\nd e 0\n', 3],
  [
    'vertices without edges',
    '%%MatrixMarket matrix coordinate pattern symmetric\n9 9 3\n2 1\n3 1\n3 2\n',
    3,
  ],
])('a graph of %s is drawn with every vertex in its own place', async (name, content, k) => {
  await app.open(scratch.write(name, content))
  await app.solve({ k })
  const places = (await drawnVertices(app)).map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`)
  expect(places.join()).not.toContain('NaN')
  expect(new Set(places).size).toBe(parseInt((await caption()).slice('Showing '.length)))
})

test('a near-clique of 100 is drawn whole', async () => {
  const lines = plantedGroup({
    vertices: 500,
    density: 0.02,
    group: 100,
    groupDensity: 0.95,
    seed: 3,
  })
  await app.open(scratch.write('near-clique.txt', lines.join('\n')))
  await app.solve({ k: 100, timeLimit: 1 })
  expect(await caption()).toMatch(/^Showing 300 of 500 vertices .* the subgraph and its closest/)
  expect((await drawnVertices(app)).filter(({ member }) => member)).toHaveLength(100)
  await photograph(app, 'near-clique')
  await app.page.getByRole('radio', { name: 'Matrix' }).check()
  await eventually(caption).toMatch(/^Showing 150 of 500 vertices/)
  await photograph(app, 'matrix')
  await app.page.getByRole('radio', { name: 'Network' }).check()
})

test('a double click adds a vertex’s hidden neighbours, until none is left', async () => {
  // A triangle, each of whose corners has 110 leaves.
  const leaves = Array.from({ length: 330 }, (_, leaf) => `${'abc'[leaf % 3]} leaf${leaf}\n`)
  await app.open(scratch.write('leaves.txt', `a b\nb c\nc a\n${leaves.join('')}`))
  await app.solve({ k: 3 })
  const picture = app.region('Picture')
  await picture.getByText('33 vertices hidden').waitFor()

  let hidden = 33
  for (const corner of [0, 1, 2]) {
    const { x, y } = (await drawnVertices(app))[corner]
    await app.page.mouse.move(x, y, { steps: 3 })
    expect(await tooltip()).toMatch(/Neighbours hidden\s+11$/)
    await app.page.mouse.dblclick(x, y)
    hidden -= 11
    await eventually(caption).toContain(`with ${33 - hidden} vertices added`)
    await app.settled()
    await app.page.mouse.move(0, 0)
    expect(await drawnVertices(app)).toHaveLength(333 - hidden)
  }
  expect(await caption()).toMatch(/^Showing 333 vertices and 333 edges/)
  await photograph(app, 'expanded')
  await app.button('Remove added vertices').click()
  await picture.getByText('33 vertices hidden').waitFor()
})

test('the keys add neighbours too, and the zoom stays', async () => {
  const { keyboard } = app.page
  const span = ([first, second]) => Math.hypot(first.x - second.x, first.y - second.y)
  await app.settled()
  const fitted = span(await drawnVertices(app))
  await app.page.getByRole('application').focus()
  for (const key of ['+', 'n', 'Enter']) await keyboard.press(key)
  await eventually(caption).toContain('with 11 vertices added')
  await app.settled()
  expect(span(await drawnVertices(app)) / fitted).toBeCloseTo(1.4)
  await app.button('Remove added vertices').click()
})

test('a vertex that is not drawn joins the picture when it is found', async () => {
  await app.find('leaf329')
  expect(await caption()).toMatch(/^Showing 301 of 333 vertices .* 1 vertex added/)
  await app.button('Remove added vertices').click()
})

test('the charts count degrees and core numbers, and mark the subgraph', async () => {
  await app.menu('View', 'Structure')
  // 333 edges on 333 vertices; the triangle is the 2-core.
  await app.page.getByRole('img', { name: 'Degree: Mean 2, highest 112' }).waitFor()
  const bars = app.page.getByRole('img', { name: 'Core number: Mean 1, highest 2' }).locator('.bin')
  const pointAt = async (bar) => {
    const { x, y, width, height } = await bars.nth(bar).boundingBox()
    await app.page.mouse.move(x + width / 2, y + height / 2)
    return (await tooltip()).replaceAll(/\n+/g, ' ')
  }
  expect(await pointAt(0)).toBe('Core number 1 Vertices 330 In the subgraph 0')
  expect(await pointAt(1)).toBe('Core number 2 Vertices 3 In the subgraph 3')
  await photograph(app, 'structure-small')
  await app.menu('View', 'Network')
})

test('of 150,000 members, only a part reaches the page', async () => {
  const size = 200_000
  const ladder = Array.from({ length: size - 2 }, (_, v) => `v${v} v${v + 1}\nv${v} v${v + 2}\n`)
  await app.open(scratch.write('ladder.txt', ladder.join('')))
  await app.solve({ k: '150,000', timeLimit: 1 })
  expect(await caption()).toMatch(/^Showing 300 of 200,000 vertices .* of the 150,000 members$/)
  expect(await memberNames(app)).toHaveLength(500)
  expect(await app.region('Result').innerText()).toContain(
    '5,000 best-connected of 150,000 members',
  )
  await photograph(app, 'huge-subgraph')
  await app.button('Show 500 more').click()
  expect(new Set(await memberNames(app)).size).toBe(1000)
})
