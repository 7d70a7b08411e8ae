import fc from 'fast-check'
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { graphHash } from '../../src/certificate/graph-hash'
import { InputError } from '../../src/graph/input-error'
import { isProjectFile, readProject, writeProject } from '../../src/project/project-file'
import { graphRecord, outcomeRecord, runRecord } from '../../src/project/project-records'
import { VERSION } from '../../src/project/records'
import { newFolder, save } from '../graph/files'
import { graphOf, matrixOf, smallMatrices } from '../support/graphs'
import { questionOf } from '../support/questions'
import { engine, fileOf, newPath, plain, projectOf, RING, samplePath, settingsFor } from './support'

let ring, ringBytes
beforeAll(async () => {
  ring = await projectOf(save(RING), { loops: 'keep' }, [{ k: 3 }])
  ringBytes = readFileSync(await saved(ring))
})

async function saved(project) {
  const path = newPath()
  await writeProject(path, project)
  return path
}

async function refusalOf(path) {
  const error = await readProject(path).then(
    () => undefined,
    (thrown) => thrown,
  )
  expect(error).toBeInstanceOf(InputError)
  return error.message
}

describe('a saved project', () => {
  test('comes back the same, and its runs still give certificates', async () => {
    const path = samplePath('les-miserables.csv')
    const project = await projectOf(path, { merge: 'max' }, [
      { k: 12, relaxation: 'dnn', include: ['Napoleon'], exclude: ['Valjean'] },
      { k: 9, relaxation: 'sdr-bar' },
      { k: 2, exact: true, timeLimit: Infinity },
    ])
    project.pins = { include: ['Napoleon'], exclude: ['Valjean', '{"$number":"NaN"}'] }
    project.view = { layout: 'circle', tab: 'matrix', run: 2 }
    const opened = await readProject(await saved(project))
    expect(plain(opened)).toEqual(plain(project))
    expect(opened.loaded.graph.neighbours.buffer).toBeInstanceOf(SharedArrayBuffer)
    for (const { outcomes } of opened.runs) {
      const certificate = newPath('certificate.json')
      await engine.run('writeCertificate', [
        opened.loaded,
        opened.source.reading,
        outcomes[0],
        certificate,
      ])
      const { upperBound } = outcomes[0].run
      expect(await engine.run('verify', [path, certificate])).toMatchObject({
        valid: true,
        upperBound,
      })
    }
  })

  test('holds a run that was stopped at once', async () => {
    const project = await projectOf(samplePath('hidden-group.txt'), {}, [])
    const question = questionOf('solve', settingsFor({ k: 30 }))
    const answer = await engine.answer(project.loaded, question, { signal: AbortSignal.abort() })
    project.runs = [{ number: 4, ...answer }]
    expect(plain((await readProject(await saved(project))).runs)).toEqual(plain(project.runs))
  })

  test('holds evidence of any shape, across the pieces that it is written in', async () => {
    const project = structuredClone(ring)
    const large = Float64Array.from({ length: 300_001 }, (_, at) => Math.sin(at))
    const cases = [Uint8Array.of(7), large, large.subarray(5, 9), new Int32Array()]
    const odd = [-0, NaN, -Infinity, 5e-324, null, '\ud800']
    project.runs[0].outcomes[0].evidence.bounds[0].argument = { kind: 'other', cases, odd }
    const { runs } = await readProject(await saved(project))
    const { argument } = runs[0].outcomes[0].evidence.bounds[0]
    expect(argument.odd).toEqual(odd)
    const same = (array, at) =>
      array.constructor === cases[at].constructor && array.join() === cases[at].join()
    expect(argument.cases.map(same)).toEqual([true, true, true, true])
  })

  test('holds every kind of graph', () =>
    fc.assert(
      fc.asyncProperty(smallMatrices(), async ({ matrix }) => {
        const graph = graphOf(matrix)
        const n = matrix.length
        const offsets = Uint32Array.from({ length: n + 1 }, (_, at) => at)
        const names = { bytes: Buffer.from('abcdefghi'), offsets }
        const weighted = matrix.flat().some((weight) => weight !== 0 && weight !== 1)
        const edges = graph.neighbours.length / 2
        const summary = { ...ring.loaded.summary, vertices: n, edges, weighted }
        const loaded = { graph, names, summary }
        const opened = await readProject(await saved({ ...ring, loaded, runs: [] }))
        expect(matrixOf(opened.loaded.graph)).toEqual(matrix)
        expect(graphHash(opened.loaded)).toBe(graphHash(loaded))
      }),
      { seed: 1, numRuns: 60 },
    ))

  test('is laid out as docs/projects.md says', () => {
    expect([...ringBytes.subarray(0, 12)]).toEqual([137, ...Buffer.from('THICKET'), 13, 10, 26, 10])
    expect([ringBytes.readUInt32LE(12), ringBytes.readInt32LE(16)]).toEqual([VERSION, ~VERSION])
    const records = []
    for (let at = 20; at < ringBytes.length;) {
      const data = at + 16 + ringBytes.readUInt32LE(at + 4)
      const end = data + Number(ringBytes.readBigUInt64LE(at + 8))
      const checksum = createHash('sha256').update(ringBytes.subarray(at, end)).digest()
      expect(ringBytes.subarray(end, end + 32)).toEqual(checksum)
      const value = JSON.parse(ringBytes.toString('utf8', at + 16, data))
      records.push({ kind: ringBytes.toString('latin1', at, at + 4), value, data })
      at = end + 32
    }
    expect(records.map(({ kind }) => kind)).toEqual(['GRPH', 'STAT', 'RUNS', 'OUTC', 'DONE'])
    const [{ value, data }] = records
    expect(value.names.bytes).toEqual({ $array: 'u8', length: 7 })
    expect(ringBytes.toString('utf8', data, data + 7)).toBe('abüdef')
    expect(records[4].value).toEqual({ records: 4 })
  })

  test('is told from a graph by its content or its ending', async () => {
    const paths = [save(ringBytes), save('', 'X.THICKET'), save('THICKET a\n'), newFolder()]
    expect(await Promise.all(paths.map(isProjectFile))).toEqual([true, true, false, false])
  })

  test('stops loading when that is cancelled', async () => {
    const signal = AbortSignal.abort(new Error('cancelled'))
    await expect(readProject(save(ringBytes), { signal })).rejects.toThrow('cancelled')
  })

  test('is left as it was by a save that fails', async () => {
    const path = await saved(ring)
    const broken = structuredClone(ring)
    broken.runs[0].outcomes[0].evidence.bounds[0].argument.cases = new Map([[1, 2]])
    await expect(writeProject(path, broken)).rejects.toThrow('cannot hold a Map')
    expect(readFileSync(path)).toEqual(ringBytes)
    expect(readdirSync(dirname(path))).toEqual(['work.thicket'])
  })
})

describe('a file is refused', () => {
  test('with any one byte changed, or cut short anywhere', async () => {
    const path = newPath()
    for (let at = 0; at < ringBytes.length; at++) {
      writeFileSync(path, Buffer.from(ringBytes).fill(ringBytes[at] ^ (1 << (at % 8)), at, at + 1))
      expect(await refusalOf(path)).toMatch(/^The project is damaged|not a Thicket project/)
      if (at % 7 !== 0) continue
      writeFileSync(path, ringBytes.subarray(0, at))
      expect(await refusalOf(path)).toMatch(/cut short|is empty|parts of it are missing/)
    }
  })

  test.each([
    ['that is empty', () => save(''), 'it is empty'],
    ['of another kind', () => save(RING), 'It is not a Thicket project.'],
    ['that is a folder', newFolder, 'not a regular file'],
    ['that is missing', () => newPath(), 'there is no such file'],
    ['of a newer release', () => fileOf([], VERSION + 1), 'A newer Thicket saved this project'],
    ['that an editor saved again', () => save(ringBytes.toString()), 'changed by a text editor'],
    ['with bytes after its end', () => save(Buffer.concat([ringBytes, ringBytes])), 'damaged'],
    ['without its last part', () => fileOf([graphRecord(ring)]), 'parts of it are missing'],
    ['with an unknown part', () => fileOf([{ kind: 'WHAT', value: 1 }]), 'an unknown kind'],
    ['without a graph', () => fileOf([{ kind: 'DONE', value: { records: 0 } }]), 'holds no graph'],
    [
      'that claims a huge array',
      () => fileOf([{ kind: 'GRPH', value: { $array: 'f64', length: 2 ** 40 } }]),
      'the part at byte 20',
    ],
  ])('%s', async (_name, make, cause) => {
    expect(await refusalOf(await make())).toContain(cause)
  })

  /** The ring's project with true checksums, after `change` has had its graph and its result. */
  function changed(change) {
    const [run] = ring.runs
    const records = [graphRecord(ring), runRecord(run), outcomeRecord(1, run.outcomes[0])]
    const copies = records.map(({ kind, value }) => ({ kind, value: copyOf(value) }))
    change({ ...copies[0].value, run: copies[1].value, outcome: copies[2].value })
    return fileOf([...copies, { kind: 'DONE', value: { records: 3 } }])
  }
  const copyOf = (value) => {
    if (ArrayBuffer.isView(value)) return value.constructor.from(value)
    if (Array.isArray(value) || typeof value !== 'object' || !value) return value
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)]))
  }

  test('but not for having been written anew', async () => {
    expect((await readProject(await changed(() => {}))).runs).toHaveLength(1)
  })

  test.each([
    ['does not exist', ({ graph }) => (graph.neighbours[0] = 6)],
    ['does not exist', ({ graph }) => (graph.neighbours[0] = -1)],
    ['one-sided', ({ graph }) => (graph.neighbours[0] = 0)],
    ['one-sided', ({ graph }) => (graph.neighbours[2] = 4)],
    ['two different weights', ({ graph }) => (graph.weights[0] = 9)],
    ['out of range', ({ graph }) => graph.weights.fill(NaN)],
    ['out of range', ({ graph }) => (graph.loops[0] = 1e300)],
    ['edges is out of order', ({ graph }) => (graph.offsets[1] = 99)],
    ['names is out of order', ({ names }) => (names.offsets[6] = 99)],
    ['sizes of its graph disagree', ({ graph }) => (graph.vertexCount = 2 ** 31)],
    ['sizes of its graph disagree', ({ graph }) => (graph.loops = graph.loops.slice(1))],
    ['said to have none', ({ summary }) => (summary.weighted = false)],
    ['“graph.offsets”', ({ graph }) => (graph.offsets = Float64Array.from(graph.offsets))],
    ['“source.reading.merge”', ({ source }) => (source.reading.merge = 'other')],
    ['does not have', ({ outcome }) => (outcome.members[2] = 6)],
    [
      'does not have',
      ({ run }) =>
        Object.assign(run.question, {
          kind: 'next-group',
          earlierGroups: [{ run: 1, members: Int32Array.of(9) }],
        }),
    ],
    ['another size', ({ run }) => (run.question.k = 4)],
    ['“question.conditions.where”', ({ run }) => (run.question.conditions.where = [])],
    ['another weight', ({ outcome }) => (outcome.weight -= 0.5)],
    ['a bound below', ({ outcome }) => (outcome.result.upperBound = 1)],
    ['without a run', ({ outcome }) => (outcome.number = 2)],
  ])('whose checksums hold, but not its content: %s', async (cause, change) => {
    expect(await refusalOf(await changed(change))).toContain(cause)
  })

  test('with any other number in the place of one of its graph’s', async () => {
    for (const part of ['offsets', 'neighbours']) {
      for (const [at, value] of ring.loaded.graph[part].entries()) {
        for (const other of [0, 1, 2, 3, 4, 5, value + 1].filter((each) => each !== value)) {
          const path = await changed(({ graph }) => (graph[part][at] = other))
          expect(await refusalOf(path)).toContain('its graph')
        }
      }
    }
  })
})
