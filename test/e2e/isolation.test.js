import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { describe, expect, onTestFinished, test } from 'vitest'
import { pairsOf } from '../../scripts/lib/random-graphs.js'
import { WindowDriver } from '../../scripts/lib/window-driver.js'
import { memberNames, photograph, samplePath, useScratch, useWindow, verdict } from './support.js'

const scratch = useScratch()

describe('the page', () => {
  let app
  useWindow((driver) => (app = driver))

  test('shows names as text, whatever they hold', async () => {
    const names = [
      '<img src=x onerror=alert(1)>',
      '</td><script>x</script>',
      '{{ 1 + 1 }}',
      '=1+1',
      'a,"b"',
      '__proto__',
      'node[id = "1"]',
      'Ünïcödé '.repeat(40).trim(),
    ]
    const quoted = names.map((name) => `"${name.replaceAll('"', '""')}"`)
    const rows = [...pairsOf(names.length)].map(([u, v]) => `${quoted[u]},${quoted[v]}`)
    await app.open(scratch.write('names.csv', ['source,target', ...rows].join('\n')))
    await app.solve({ k: names.length })
    expect((await memberNames(app)).sort()).toEqual(names.toSorted())
    expect(await app.page.locator('body img, body script').count()).toBe(0)
    await photograph(app, 'odd-names')
  })

  test('has no Node, and cannot name a path or send a malformed request', async () => {
    const answers = await app.page.evaluate(async (path) => {
      const refusal = (request) =>
        request.then(
          () => 'accepted',
          ({ message }) => message,
        )
      const { thicket } = window
      const method = { relaxation: 'auto', tolerance: 1e-4, timeLimit: 1, seed: 1 }
      const question = { kind: 'solve', k: 99, conditions: {}, method }
      return {
        globals: [typeof require, typeof process, typeof thicket.openDroppedPath],
        madeUpFile: await refusal(thicket.openDroppedFile(new File([], path))),
        pathAsIndex: await refusal(thicket.request('openRecentFile', path)),
        pathAsDrop: await refusal(thicket.request('drop', path)),
        noRequest: await refusal(thicket.request('constructor')),
        largeK: await refusal(thicket.request('ask', 1, question)),
      }
    }, samplePath('karate-club.txt'))
    expect(answers).toEqual({
      globals: ['undefined', 'undefined', 'undefined'],
      madeUpFile: expect.stringContaining('not a file on this computer'),
      pathAsIndex: expect.stringContaining('not understood'),
      pathAsDrop: expect.stringContaining('not understood'),
      noRequest: expect.stringContaining('not understood'),
      largeK: expect.stringContaining('k must be a whole number from 1 to 8'),
    })
  })

  test('gets the graph and its runs back when it is loaded anew', async () => {
    await app.page.reload()
    await app.opened('names.csv')
    expect(await verdict(app)).toContain('These 8 vertices hold 28 edges.')
  })
})

test('the app makes no network request, and its page cannot', async () => {
  const received = []
  const server = createServer((request, response) => {
    received.push(request.url)
    response.end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())
  const origin = `http://127.0.0.1:${server.address().port}`

  const log = scratch.path('network.json')
  const app = await WindowDriver.launch({
    args: [`--log-net-log=${log}`, samplePath('karate-club.txt')],
  })
  try {
    await app.solve({ k: 4 })
    const attempts = await app.page.evaluate(async (url) => {
      const fetched = await fetch(`${url}/fetch`).then(
        () => true,
        () => false,
      )
      const opened = window.open(`${url}/open`) !== null
      location.href = `${url}/navigate`
      return { fetched, opened }
    }, origin)
    expect(attempts).toEqual({ fetched: false, opened: false })

    // One request of the test's own shows that the server and the log would notice others.
    const pages = await app.app.evaluate(async ({ session, webContents }, url) => {
      await session.fromPartition('test').fetch(`${url}/control`)
      return webContents.getAllWebContents().map((contents) => contents.getURL())
    }, origin)
    expect(pages).toEqual(['thicket://app/index.html'])
  } finally {
    await app.close()
  }
  expect(received).toEqual(['/control'])
  const logged = readFileSync(log, 'utf8').matchAll(/"url":"(https?:[^"]*)"/g)
  const origins = new Set(Array.from(logged, ([, url]) => new URL(url).origin))
  expect([...origins]).toEqual([origin])
})
