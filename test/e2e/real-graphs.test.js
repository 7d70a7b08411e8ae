import { describe, expect, test } from 'vitest'
import { hasSharedData, sharedData } from '../support/shared.js'
import {
  ENDLESS,
  drawnVertices,
  eventually,
  graphFacts,
  memberNames,
  photograph,
  runRow,
  useWindow,
} from './support.js'

describe.skipIf(!hasSharedData)('real networks', () => {
  let app
  useWindow((driver) => (app = driver))

  test.each([
    ['graphs/facebook_combined.txt.gz', '4,039', '88,234', 50],
    ['graphs/email-Eu-core.txt.gz', '1,005', '16,064', 50],
    ['formats/mtx-networkrepository/socfb-Caltech36.mtx', '769', '16,656', 30],
    ['formats/mtx/chesapeake.mtx', '39', '170', 10],
  ])('%s opens and solves', async (file, vertices, edges, k) => {
    await app.open(sharedData(file))
    expect(await graphFacts(app)).toMatchObject({ Vertices: vertices, Edges: edges })
    const { weight, bound } = await runRow(app, await app.solve({ k, timeLimit: 2 }))
    const pairs = (k * (k - 1)) / 2
    // Even the first answer, which is all that a busy machine may get to, joins this many pairs.
    expect(weight).toBeGreaterThan(pairs / 3)
    expect(bound).toBeGreaterThanOrEqual(weight)
    expect(bound).toBeLessThanOrEqual(pairs)
    expect(await memberNames(app)).toHaveLength(k)
    if (file.includes('email')) await photograph(app, 'real-network')
  })

  test('the window answers throughout the solve of a large one, and Stop keeps its result', async () => {
    const picture = app.region('Picture')
    await app.open(sharedData('graphs/tech-RL-caida.edges.gz'))
    expect(await graphFacts(app)).toMatchObject({ Vertices: '190,914', Edges: '607,610' })
    await picture.getByText(/^Showing 300 of 190,914 .* the densest part/).waitFor()
    await picture.getByText('190,614 vertices hidden').waitFor()
    await photograph(app, 'large-overview')

    // This run does not end by itself, so all that follows is answered while every core is busy.
    await app.start({ k: 100, ...ENDLESS })
    await eventually(() => memberNames(app)).toHaveLength(100)
    await picture.getByText('the subgraph and its closest neighbours').waitFor()
    await app.menu('View', 'Structure')
    await app.page.getByRole('img', { name: 'Degree: Mean 6.4, highest 1,071' }).waitFor()
    await app.page.getByRole('img', { name: /^Core number: .* highest 32$/ }).waitFor()
    await photograph(app, 'large-structure')
    await app.page.getByRole('radio', { name: 'Network' }).check()
    await app.button('Zoom in').click()
    const live = await runRow(app, 1)
    expect(live.status).toContain('Solving')

    await app.button('Stop').click()
    await app.ended(1)
    await app.settled()
    const { status, weight, bound } = await runRow(app, 1)
    expect(status).toBe('Stopped')
    expect(weight).toBeGreaterThanOrEqual(live.weight)
    expect(bound).toBeGreaterThanOrEqual(weight)
    expect(bound).toBeLessThanOrEqual(live.bound)
    await app.button('Fit').click()
    const drawn = await drawnVertices(app)
    expect(drawn.filter(({ member }) => member)).toHaveLength(100)
    await app.page.mouse.dblclick(drawn[0].x, drawn[0].y)
    await picture.getByText(/vert(ex|ices) added/).waitFor()
    await app.page.mouse.move(0, 0)
    await photograph(app, 'large-expanded')
  })
})
