import { readFileSync } from 'node:fs'
import { SaxesParser } from 'saxes'
import { describe, expect, test } from 'vitest'
import {
  bestWeight,
  drawnVertices,
  edgesAmong,
  eventually,
  memberNames,
  photograph,
  plainEdges,
  runRow,
  useScratch,
  useWindow,
  verdict,
} from './support.js'

const scratch = useScratch()
const clique = (names) => names.flatMap((a, at) => names.slice(at + 1).map((b) => `${a},${b}`))
const named = (letter, count) => Array.from({ length: count }, (_, at) => `${letter}${at + 1}`)

// Cliques of 6, 4 and 3 in a chain, and one vertex that is tied to half of the first.
const [A, B, C] = [named('a', 6), named('b', 4), named('c', 3)]
const NEAR = '<near>&'
const ties = ['a1,b1', 'b2,c1', ...['a1', 'a2', 'a3'].map((name) => `${name},${NEAR}`)]
const file = scratch.write(
  'chain.csv',
  ['source,target', ...[A, B, C].flatMap(clique), ...ties].join('\n'),
)
const edges = plainEdges(file)
const everyone = [...A, ...B, ...C, NEAR]

const optimum = (k, allowed) => bestWeight(edges, k, allowed)

let app
useWindow((driver) => (app = driver), { args: [file] })

const members = async () => (await memberNames(app)).map((name) => name.trim())
const sortedMembers = async () => (await members()).sort()
const pins = () => app.region('Pins').getByRole('listitem').allInnerTexts()
const selected = () => app.region('Selected vertex').getByRole('heading').innerText()
const heading = (name) => app.page.getByRole('columnheader', { name }).getByRole('button')
const row = (name) => app.region('Result').getByRole('row').filter({ hasText: name })

describe('the members', () => {
  test('sort by any column, both ways', async () => {
    await app.solve({ k: 6 })
    await heading('In all').click()
    expect((await members()).slice(0, 1)).toEqual(['a1'])
    await heading('In all').click()
    expect((await members()).slice(0, 3).sort()).toEqual(['a4', 'a5', 'a6'])
    await heading('Member').click()
    expect(await members()).toEqual(A)
  })

  test('are linked with the picture, both ways', async () => {
    await row('a5').locator('td').last().click()
    expect(await selected()).toBe('a5')
    const { x, y } = (await drawnVertices(app))[0]
    await app.page.mouse.click(x, y)
    await eventually(selected).toBe('a1')
    expect(await row('a1').getAttribute('aria-selected')).toBe('true')
    await photograph(app, 'selected')
    await app.page.keyboard.press('Escape')
    await app.region('Selected vertex').waitFor({ state: 'detached' })
  })

  test('have near misses, with the loss of the best swap', async () => {
    await app.page.getByRole('radio', { name: 'Near misses' }).check()
    await row(NEAR).waitFor()
    const cells = await app
      .region('Result')
      .locator('tbody tr')
      .first()
      .locator('td')
      .allInnerTexts()
    const loss = 15 - optimum(6, (names) => names.includes(NEAR))
    expect([cells[0], cells[1], cells.at(-1)]).toEqual([NEAR, '3', String(loss)])
    await app.page.getByRole('radio', { name: 'Members' }).check()
  })
})

describe('pins', () => {
  test('come from the search, the table and the picture, and qualify the verdict', async () => {
    await app.pin('c3', 'Must include')
    await row('a6').hover()
    await app.button('Exclude a6').click()
    const { x, y } = (await drawnVertices(app))[0]
    await app.page.mouse.click(x, y)
    await app.page.keyboard.press('x')
    expect(await pins()).toEqual(['c3', 'a6', 'a1'])

    const number = await app.solve({ k: 5 })
    const obeys = (names) => names.includes('c3') && !names.includes('a1') && !names.includes('a6')
    expect(obeys(await members())).toBe(true)
    expect((await runRow(app, number)).weight).toBe(optimum(5, obeys))
    expect(await verdict(app)).toMatch(/under conditions[^]*include “c3” and that exclude “a[16]”/)
    // The best four others are of the first clique, to which c3 has no edge.
    expect(await app.region('Result').innerText()).toContain('“c3” has no edge to another member')
    await photograph(app, 'pinned')
  })

  test('that cannot be met are refused, with the reason', async () => {
    await app.pin('c2', 'Must include')
    for (const [k, reason] of [
      [1, '2 vertices must be included, but k is only 1.'],
      [13, 'The exclusions leave 12 vertices, fewer than k = 13.'],
    ]) {
      await app.fill({ k })
      await app.button('Solve').click()
      expect(await app.region('Pins').getByRole('alert').innerText()).toContain(reason)
    }
    expect(await app.region('Runs').locator('tbody tr').count()).toBe(2)
  })

  test('and deleted runs are undone and redone in order', async () => {
    await app.button('Remove all').click()
    await app.button('Delete run 2').click()
    await app.run(2).waitFor({ state: 'detached' })
    await eventually(sortedMembers).toEqual(A)

    await app.menu('Edit', 'Undo')
    await app.run(2).waitFor()
    await eventually(members).toContain('c3')
    await app.menu('Edit', 'Undo')
    await eventually(pins).toEqual(['c3', 'c2', 'a6', 'a1'])
    await app.menu('Edit', 'Redo')
    await eventually(pins).toEqual([])
  })
})

describe('a sweep', () => {
  test('refuses a range beyond the graph', async () => {
    await app.fillSweep({ from: 2, to: 15 })
    expect(await app.page.getByRole('dialog').getByRole('alert').innerText()).toContain(
      'at most 14',
    )
    expect(await app.button('Sweep').isDisabled()).toBe(true)
    await app.button('Cancel').click()
  })

  test('marks the end of the densest group, and gives the optimum of each k', async () => {
    await app.sweep({ from: 2, to: 10 })
    await eventually(sortedMembers).toEqual(A)
    await app.button('Density drops after 6').click()
    expect(await app.page.getByLabel('Subgraph size').inputValue()).toBe('6')
    await photograph(app, 'sweep')

    const chart = app.page.getByRole('img', { name: 'Edge density against k' })
    const { x, y } = await chart.locator('circle.found').nth(1).boundingBox()
    await app.page.mouse.click(x, y)
    for (let k = 3; k <= 10; k++) {
      await eventually(async () => (await members()).length).toBe(k)
      expect(edgesAmong(edges, await members())).toHaveLength(optimum(k))
      expect(await verdict(app)).toContain(`These ${k} vertices hold ${optimum(k)} edges`)
      await app.page.keyboard.press('ArrowRight')
    }
    await app.settled()
    expect((await drawnVertices(app)).filter(({ member }) => member)).toHaveLength(10)
  })

  test('has sizes that compare with other runs', async () => {
    await app.page.getByRole('radio', { name: 'Overlap' }).check()
    await app.page.getByLabel('First run').selectOption('1')
    await app.page.getByLabel('Second run').selectOption('3 7')
    const list = (name) =>
      app.page.getByRole('list', { name }).getByRole('listitem').allInnerTexts()
    await eventually(() => list('Only in run 3, k = 7')).toEqual([NEAR])
    expect((await list('In both')).sort()).toEqual(A)
    expect(await list('Only in run 1')).toEqual(['None'])
    await photograph(app, 'overlap')
  })
})

describe('next groups', () => {
  test('share no vertex, and each has its own colour', async () => {
    await app.solve({ k: 6 })
    for (const group of [B, C]) {
      await app.fill({ k: group.length })
      await app.nextGroup()
      expect(await sortedMembers()).toEqual(group)
    }
    const colours = await app.page
      .getByRole('img', { name: 'The network' })
      .evaluate((stage) => stage._cyreg.cy.nodes().map((node) => node.style('background-color')))
    const counts = [...new Set(colours)].map(
      (colour) => colours.filter((each) => each === colour).length,
    )
    expect(counts.sort()).toEqual([1, 3, 4, 6])
    await photograph(app, 'groups')
  })

  test('end with a message when too few vertices are left', async () => {
    await app.button('Next group').click()
    expect(await app.page.getByRole('alert').innerText()).toMatch(/\b1 vert/)
    await app.button('Dismiss').click()
  })

  test('get a place of their own in each layout', async () => {
    const arrangements = new Set()
    for (const layout of ['forces', 'shells', 'ring']) {
      await app.page.getByLabel('Layout').selectOption(layout)
      await app.settled()
      const places = (await drawnVertices(app)).map(({ x, y }) => [x, y].map(Math.round).join())
      expect(places.join()).not.toContain('NaN')
      expect(new Set(places).size).toBe(everyone.length)
      arrangements.add(places.join())
    }
    expect(arrangements.size).toBe(3)
  })
})

describe('images', () => {
  async function exported(title, format) {
    const path = scratch.path(`${title}.${format}`)
    await app.export('An image', `${title} .${format}`, path)
    return readFileSync(path)
  }

  /** Throws unless the file is well-formed XML. */
  async function svgParts(title) {
    const [texts, paths, parser] = [[], [], new SaxesParser()]
    parser.on('text', (text) => texts.push(text))
    parser.on('opentag', ({ name, attributes }) => name === 'path' && paths.push(attributes))
    parser.write(String(await exported(title, 'svg'))).close()
    expect(JSON.stringify(paths)).not.toContain('NaN')
    return { texts, paths }
  }

  test('the network’s SVG has each edge, the names as text, and the legend', async () => {
    const { texts, paths } = await svgParts('Network')
    expect(texts).toEqual(expect.arrayContaining([...everyone, 'Group 1', 'Group 3']))
    expect(paths.filter(({ d }) => /^M[^a-zA-Z]+L[^a-zA-Z]+$/.test(d))).toHaveLength(edges.length)
  })

  test('the PNG is the same picture, three times as fine', async () => {
    const [, width, height] = String(await exported('Network', 'svg')).match(
      /viewBox="0 0 (\d+) (\d+)"/,
    )
    await exported('Network', 'png')
    const image = await app.app.evaluate(({ nativeImage }, path) => {
      const read = nativeImage.createFromPath(path)
      const bitmap = read.toBitmap()
      const colours = new Set(new Uint32Array(bitmap.buffer, bitmap.byteOffset, bitmap.length / 4))
      return { ...read.getSize(), hasTeal: colours.has(0xff087788) || colours.has(0xff45c4d4) }
    }, scratch.path('Network.png'))
    expect(image).toEqual({ width: 3 * width, height: 3 * height, hasTeal: true })
  })

  test('the sweep’s SVG has its three charts', async () => {
    await app.run(3).click()
    const { texts } = await svgParts('Sweep chart')
    expect(texts).toEqual(
      expect.arrayContaining(['Edges', 'Average degree', 'Edge density', 'Proved bound']),
    )
  })
})
