import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { ROOT } from '../../scripts/lib/commands.js'
import { plantedGroup } from '../../scripts/lib/random-graphs.js'
import { WindowDriver } from '../../scripts/lib/window-driver.js'

export const samplePath = (name) => join(ROOT, 'resources', 'samples', name)

/** A folder for the test file. `path(name)` is in it, and `write(name, content)` gives the path. */
export function useScratch() {
  const folder = mkdtempSync(join(tmpdir(), 'thicket-e2e-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  const path = (name) => join(folder, name)
  const write = (name, content) => {
    writeFileSync(path(name), content)
    return path(name)
  }
  return { path, write }
}

/** One app for the tests of a suite, handed to `receive`. No test may leave an error in its log. */
export function useWindow(receive, options) {
  let driver
  beforeAll(async () => receive((driver = await WindowDriver.launch(options))))
  afterEach(() => expect(driver.problems.splice(0)).toEqual([]))
  afterAll(() => driver?.close())
}

/** `expect` for what the app will come to show, however busy the machine is. */
export const eventually = (read) => expect.poll(read)

/** With TEST_SCREENSHOTS set, leaves a picture of the present state in each theme in test-results/. */
export async function photograph(driver, state) {
  if (!process.env.TEST_SCREENSHOTS) return
  for (const theme of ['dark', 'light']) {
    await driver.setTheme(theme)
    await driver.screenshot(join(ROOT, 'test-results', `${state}-${theme}.png`))
  }
}

/** No solver takes a random graph this large to this accuracy while a test looks on. */
export const ENDLESS_GRAPH = plantedGroup({ vertices: 1200, density: 0.02, seed: 7 }).join('\n')
export const ENDLESS = { relaxation: 'dnn', tolerance: '1e-10', timeLimit: 3600 }

/**
 * Two billion comments are long to read, but small on disk and in memory. The parts that are stored
 * unpacked keep the file within the readers' limit on how far it may expand.
 */
export function slowFile() {
  const comments = [gzipSync('#\n'.repeat(1e6)), gzipSync('#\n'.repeat(5e3), { level: 0 })]
  const edges = gzipSync('a b\nb c\nc a\nc d\n'.repeat(50_000))
  return Buffer.concat([edges, ...Array(2000).fill(comments).flat()])
}

export const asNumber = (text) => Number(text.replaceAll(',', ''))

export async function graphFacts(driver) {
  const texts = await driver.region('Graph').locator('dt, dd').allInnerTexts()
  return Object.fromEntries(texts.flatMap((text, at) => (at % 2 ? [] : [[text, texts[at + 1]]])))
}

/** What the list of runs says of one run. */
export async function runRow(driver, number) {
  const cells = await driver.run(number).locator('td').allTextContents()
  const [, k, , weight, bound, , time, status] = cells.map((text) => text.trim())
  return { k: asNumber(k), weight: asNumber(weight), bound: asNumber(bound), time, status }
}

/** The texts of a table's cells, row by row, without its head. */
export const tableRows = (driver, name) =>
  driver.page
    .getByRole('table', { name })
    .locator('tbody tr')
    .evaluateAll((rows) =>
      rows.map(({ cells }) => [...cells].map((cell) => cell.textContent.trim())),
    )

export const verdict = (driver) => driver.page.getByRole('status', { name: 'Verdict' }).innerText()

export const memberNames = (driver) =>
  driver.page.getByRole('group', { name: 'Members' }).locator('td:first-child').allTextContents()

/** Where Cytoscape has drawn its vertices, in the page's pixels. It hangs on its container. */
export const drawnVertices = (driver) =>
  driver.page.getByRole('img', { name: 'The network' }).evaluate((stage) => {
    const { left, top } = stage.getBoundingClientRect()
    return stage._cyreg.cy.nodes().map((node) => ({
      x: left + node.renderedPosition('x'),
      y: top + node.renderedPosition('y'),
      member: node.hasClass('member'),
    }))
  })

/** The rows [source, target, weight] of a simple edge list, read without the app's help. */
export function plainEdges(path) {
  return readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .filter((line) => line && !/^(#|\uFEFF?source\b)/i.test(line))
    .map((line) => line.split(/[ ,\t]/))
    .map(([source, target, weight = 1]) => [source, target, Number(weight)])
}

export const edgesAmong = (edges, names) =>
  edges.filter(([source, target]) => names.includes(source) && names.includes(target))

export const totalWeight = (edges) => edges.reduce((sum, [, , weight]) => sum + weight, 0)

/** The most weight among k of the edges' ends, by trying every subset that is `allowed`. */
export function bestWeight(edges, k, allowed = () => true) {
  const names = [...new Set(edges.flatMap(([source, target]) => [source, target]))]
  const between = names.map((a) => names.map((b) => totalWeight(edgesAmong(edges, [a, b]))))
  let best = -Infinity
  function extend(chosen, weight) {
    if (chosen.length === k) {
      if (weight > best && allowed(chosen.map((at) => names[at]))) best = weight
      return
    }
    for (let next = (chosen.at(-1) ?? -1) + 1; next <= names.length - k + chosen.length; next++) {
      const added = chosen.reduce((sum, at) => sum + between[at][next], 0)
      extend([...chosen, next], weight + added)
    }
  }
  extend([], 0)
  return best
}
