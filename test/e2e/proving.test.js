import { describe, expect, test } from 'vitest'
import { plantedGroup } from '../../scripts/lib/random-graphs.js'
import {
  asNumber,
  bestWeight,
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
const randomGraph = (name, vertices) =>
  scratch.write(name, plantedGroup({ vertices, density: 0.5, seed: 3 }).join('\n'))
const [small, hard] = [randomGraph('small.txt', 24), randomGraph('hard.txt', 200)]

let app
useWindow((driver) => (app = driver), { args: [small] })

const prove = () => app.button('Prove optimal').click()

async function expectCertificateToHold(sentence) {
  const path = scratch.path('proof.json')
  await app.export('A proof', 'Certificate', path)
  await app.answerDialogs(path)
  await app.menu('File', 'Verify a Certificate…')
  const dialog = app.page.getByRole('dialog')
  await app.button('Close').waitFor()
  expect(await dialog.getByRole('heading').innerText()).toMatch(/^The certificate holds/)
  expect(await dialog.innerText()).toContain(sentence)
  await app.button('Close').click()
}

describe('where every subgraph can be tried', () => {
  const edges = plainEdges(small)
  /** The loosest model leaves a gap to close. */
  const LOOSE = { k: 10, relaxation: 'sdr-tilde' }

  async function expectProof(gapped, best) {
    expect((await runRow(app, gapped)).bound).toBeGreaterThan(best)
    const number = await app.completed(prove)
    const row = await runRow(app, number)
    expect(row).toMatchObject({ weight: best, bound: best, status: 'Proved optimal' })
    expect(edgesAmong(edges, await memberNames(app))).toHaveLength(best)
    expect(await app.button('Prove optimal').count()).toBe(0)
  }

  test('a gap closes at the optimum, and the certificate holds', async () => {
    await expectProof(await app.solve(LOOSE), bestWeight(edges, LOOSE.k))
    await expectCertificateToHold('No 10 vertices hold more.')
  })

  test('a proof keeps its run’s size and earlier groups, whatever the form now says', async () => {
    const first = await memberNames(app)
    await app.fill({ k: 7 })
    const gapped = await app.nextGroup()
    await app.fill({ k: 3 })
    const rest = edges.filter(([u, v]) => !first.includes(u) && !first.includes(v))
    await expectProof(gapped, bestWeight(rest, 7))
    expect(await verdict(app)).toContain('Proved optimal, under conditions')
  })
})

describe('where the proof is out of reach', () => {
  async function tree() {
    const text = await app.region('Result').innerText()
    const [, nodes = '0', open = '0'] = text.match(/([\d,]+) nodes? examined, ([\d,]+) open/) ?? []
    return { nodes: asNumber(nodes), open: asNumber(open) }
  }

  test('the nodes, the open nodes and the gap show as it goes', async () => {
    await app.open(hard)
    await app.solve({ k: 50, relaxation: 'sdr' })
    await app.started(prove)
    await eventually(async () => (await tree()).open).toBeGreaterThan(1)
    const { nodes } = await tree()
    await eventually(async () => (await tree()).nodes).toBeGreaterThan(nodes)
    expect(await app.region('Result').innerText()).toMatch(/no time limit[^]*Gap\s+[\d.]+%/)
    await photograph(app, 'proving')
  })

  test('asking again shows the proof that is running', async () => {
    await app.run(1).click()
    await prove()
    await eventually(() => app.run(2).getAttribute('aria-selected')).toBe('true')
    expect(await app.region('Runs').locator('tbody tr').count()).toBe(2)
  })

  test('Stop leaves a bound whose certificate holds', async () => {
    await app.button('Stop this run').click()
    await app.ended(2)
    const { weight, bound, status } = await runRow(app, 2)
    expect(status).toBe('Stopped')
    expect(bound).toBeGreaterThan(weight)
    expect(bound).toBeLessThan((await runRow(app, 1)).bound)
    expect((await tree()).open).toBeGreaterThan(0)
    await expectCertificateToHold(`No 50 vertices hold more than ${bound}.`)
  })

  test('the form’s proof ends at a time limit that is typed', async () => {
    await app.page.getByRole('checkbox', { name: 'Prove optimal' }).check()
    expect(await app.page.getByLabel('Time limit, seconds').inputValue()).toBe('')
    const number = await app.solve({ timeLimit: 0.3 })
    expect((await runRow(app, number)).status).toBe('Time limit reached')
    expect(await app.run(number).innerText()).toContain('Proof')
  })
})
