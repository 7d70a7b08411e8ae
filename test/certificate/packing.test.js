import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { pack, unpack } from '../../src/certificate/packing'
import { verifyFiles } from '../../src/certificate/verify-files'
import { InputError } from '../../src/graph/input-error'
import { readGraph } from '../../src/read/read-graph'
import { save } from '../graph/files'
import { certify, nameOf } from '../support/certifying'
import { randomGraphMatrix } from '../support/graphs'

test.each([
  new Float64Array(),
  Float64Array.of(7, -0, NaN, 5e-324, 1 / 3).subarray(1),
  Uint32Array.of(0, 2 ** 32 - 1),
  new Uint16Array(1e5).map((_, at) => at * at),
])('numbers come back bit for bit (%#)', (values) => {
  expect(new values.constructor(unpack(pack(values, values.BYTES_PER_ELEMENT)))).toEqual(values)
})

test('the low bytes come first, in one deflate stream', () => {
  const { deflated } = pack(Uint16Array.of(0x0102, 0x0304), 2)
  expect([...inflateRawSync(Buffer.from(deflated, 'base64'))]).toEqual([2, 4, 1, 3])
})

describe('a certificate with a matrix', async () => {
  const n = 60
  const lines = randomGraphMatrix(n, 0.4, 1).flatMap((row, u) =>
    row.slice(0, u + 1).map((weight, v) => `${nameOf(u)} ${nameOf(v)} ${weight}\n`),
  )
  const graphFile = save(lines.join(''))
  const honest = certify(await readGraph(graphFile, {}), { k: 20, relaxation: 'dnn' })
  const withSlack = (change) => {
    const file = structuredClone(honest)
    const { slack } = file.bounds[0].argument.dual
    Object.assign(slack, change(slack))
    return save(JSON.stringify(file))
  }

  test('takes a few bytes for each entry, and tells how far its check has come', async () => {
    expect(honest.bounds[0].argument.dual.slack.deflated.length).toBeLessThan(1.5 * n * n)
    const told = []
    const verification = await verifyFiles(graphFile, save(JSON.stringify(honest)), (fraction) =>
      told.push(fraction),
    )
    expect(verification.valid).toBe(true)
    expect(told).toEqual([...new Set(told)].sort())
    expect([told.length > 1, told.at(-1)]).toEqual([true, 1])
  })

  const zeros = (length) => () => ({
    deflated: deflateRawSync(Buffer.alloc(length)).toString('base64'),
  })
  test.each([
    ['is cut short', ({ deflated }) => ({ deflated: deflated.slice(0, 100) }), /is damaged/],
    ['is not deflated', () => ({ deflated: '////' }), /is damaged/],
    ['inflates to too little', zeros(10), /is damaged/],
    ['inflates to far too much', zeros(2e7), /is damaged/],
    ['has an odd width', () => ({ width: 3 }), /slack.width" is missing or malformed/],
    ['has a negative count', () => ({ count: -1 }), /slack.count" is missing or malformed/],
  ])('is refused if a list %s', async (_what, change, message) => {
    const error = await verifyFiles(graphFile, withSlack(change)).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(InputError)
    expect(error.message).toMatch(message)
  })
})
