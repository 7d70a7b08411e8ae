// A file of each format version, as its release saved it. They are never written again: whatever
// stops one from opening would lock users out of their work.
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { graphHash } from '../../src/certificate/graph-hash'
import { readProject } from '../../src/project/project-file'
import { VERSION } from '../../src/project/records'
import { engine, newPath, samplePath } from './support'

const opened = (version) =>
  readProject(fileURLToPath(new URL(`saved/version-${version}.thicket`, import.meta.url)))

test.each(Array.from({ length: VERSION }, (_, at) => at + 1))(
  'each result in a file of version %i still gives a certificate that holds',
  async (version) => {
    const { loaded, source, runs } = await opened(version)
    const outcomes = runs.flatMap((run) => run.outcomes)
    expect(outcomes.length).toBeGreaterThan(0)
    for (const outcome of outcomes) {
      const certificate = newPath('certificate.json')
      await engine.run('writeCertificate', [loaded, source.reading, outcome, certificate])
      const { k, include, exclude, upperBound, subgraph } = outcome.run
      expect(await engine.run('verify', [samplePath(source.fileName), certificate])).toMatchObject({
        ...{ valid: true, k, include, exclude, upperBound, weight: subgraph.weight },
        ...(version === 1 && { reading: source.reading }),
      })
    }
  },
)

test('the file of version 1 gives back its graph, pins, view and each kind of run', async () => {
  const { source, loaded, pins, view, runs } = await opened(1)
  const path = samplePath('P30.mtx')
  const reading = { loops: 'keep' }
  expect(source).toEqual({
    fileName: 'P30.mtx',
    sha256: await engine.run('hashFile', [path]),
    reading,
  })
  expect(graphHash(loaded)).toBe(graphHash(await engine.load(path, reading)))
  expect(pins).toEqual({ include: ['1'], exclude: ['2'] })
  expect(view).toEqual({ layout: 'ring', tab: 'sweep', run: 6, k: 4 })

  const argumentOf = ({ evidence }) => evidence.bounds[0].argument.kind
  expect(
    runs.map(({ question, outcomes }) => [question.kind, ...outcomes.map(argumentOf)]),
  ).toEqual([
    ['solve', 'branching'],
    ['solve', 'search'],
    ['next-group', 'search'],
    ['solve', 'relaxation'],
    ['compare', 'relaxation'],
    ['sweep', 'enumeration', 'search', 'branching'],
  ])
  const [proved, first, next, pinned, compared, swept] = runs
  expect(proved.question).toMatchObject({ k: 11, method: { exact: true, timeLimit: Infinity } })
  expect(proved.outcomes[0].run).toMatchObject({ status: 'optimal', tree: { nodes: 3, open: 0 } })
  expect(next.question.earlierGroups).toEqual([{ run: 2, members: first.outcomes[0].members }])
  expect(pinned.outcomes[0].run).toMatchObject(pins)
  expect(compared.outcomes[0].models).toHaveLength(7)
  expect(swept.question.sizes).toEqual([2, 4, 6])
})

test('a verdict that version 1 gave without proof is taken back, and a true one stays', async () => {
  const { runs } = await opened('1-false-verdict')
  const [wrong, right] = runs.map(({ outcomes }) => outcomes[0].run)
  expect(wrong).toMatchObject({ status: 'converged', subgraph: { weight: 0.1 } })
  expect(wrong.gap).toBeCloseTo(1 - 0.1 / wrong.upperBound, 12)
  expect(wrong.notes).toEqual([expect.stringMatching(/without having proved it/)])
  expect(right).toMatchObject({ status: 'optimal', gap: 0, notes: [], subgraph: { weight: 90.1 } })
})
