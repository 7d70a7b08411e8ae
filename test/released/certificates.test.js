// Certificates as release 0.1.0 wrote them, and the verdicts that it gave on them.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gunzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { verify } from '../../out/main/library.js'
import { save } from '../graph/files'
import verdicts from './verdicts.json'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

const graphPath = (name) =>
  [here(`graphs/${name}`), here(`../../resources/samples/${name}`)].find(existsSync)

const names = readdirSync(here('certificates')).map((file) => basename(file, '.json.gz'))
const textOf = (name) => gunzipSync(readFileSync(here(`certificates/${name}.json.gz`))).toString()

test.each(names)('%s holds, and fails with a bound below its own subgraph', async (name) => {
  const { graph, weight, upperBound, ...verdict } = verdicts[name]
  const text = textOf(name)
  expect(await verify(graphPath(graph), save(text))).toMatchObject({
    ...verdict,
    valid: true,
    // Recomputed numbers may differ in their last digits.
    weight: expect.closeTo(weight, 9),
    upperBound: expect.closeTo(upperBound, 9),
  })
  const forged = JSON.stringify({ ...JSON.parse(text), upperBound: weight - 0.01 })
  expect(await verify(graphPath(graph), save(forged))).toMatchObject({ valid: false })
})

const formOf = ({ form, slack, cuts }) => (cuts?.list ? 'cuts' : slack ? 'slack' : form)

function* featuresOf({ bounds, include, exclude, unit, reading }) {
  yield unit === 0 ? 'no unit' : Number.isInteger(unit) ? 'whole unit' : 'decimal unit'
  if (bounds.length === 2) yield 'two bounds'
  for (const option of Object.keys(reading)) yield `reading ${option}`
  if (reading.loops === 'keep') yield 'kept loops'
  for (const { argument } of bounds) {
    const { kind, core, dual, steps = [] } = argument
    yield [kind, dual && formOf(dual), core && 'on a core'].filter(Boolean).join(' ')
    if (include.length > 0 && exclude.length > 0) yield `${kind} with pins`
    for (const { argument, fixing, split } of steps) {
      if (argument) yield `case by ${argument.kind}`
      if (fixing?.taken.length) yield 'fixing that takes'
      if (fixing?.left.length) yield 'fixing that leaves'
      if (split !== null) yield fixing ? 'fixing and split' : 'split'
    }
  }
}

test('the certificates are of every kind', () => {
  expect(names.toSorted()).toEqual(Object.keys(verdicts).sort())
  const features = new Set(names.flatMap((name) => [...featuresOf(JSON.parse(textOf(name)))]))
  const wanted = [
    ...['enumeration', 'heaviest-edges', 'degrees', 'loads', 'search', 'two bounds'],
    ...['rows', 'slack', 'cuts', 'signs'].flatMap((form) => [
      `relaxation ${form}`,
      `relaxation ${form} on a core`,
    ]),
    ...['branching', 'branching on a core', 'split', 'fixing and split'],
    ...['fixing that takes', 'fixing that leaves'],
    ...['enumeration', 'search', 'dual'].map((kind) => `case by ${kind}`),
    ...['degrees', 'loads', 'relaxation', 'branching'].map((kind) => `${kind} with pins`),
    ...['no unit', 'whole unit', 'decimal unit', 'kept loops'],
    ...'format encoding sheet separator header source target weight unweighted merge'
      .split(' ')
      .map((option) => `reading ${option}`),
  ]
  expect(wanted.filter((feature) => !features.has(feature))).toEqual([])
})
