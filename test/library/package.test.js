// The npm package, as someone gets it who has no checkout.
import { execFile } from 'node:child_process'
import { mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, test } from 'vitest'
import { bin, dependencies } from '../../package.json'
import { ROOT } from '../../scripts/lib/commands.js'
import { newFolder } from '../graph/files'
import { noticedPackages } from '../support/notices.js'

const INSTALL_MS = 600_000
const DOCS = readFileSync(join(ROOT, 'docs', 'library.md'), 'utf8')
const codeBlock = (language) => DOCS.split(`\`\`\`${language}\n`)[1].split('```')[0]

async function run(cwd, command, ...args) {
  const shell = process.platform === 'win32' && command !== process.execPath
  return (await promisify(execFile)(command, args, { cwd, shell })).stdout
}

let tarball
beforeAll(async () => {
  const folder = newFolder()
  await run(ROOT, 'npm', 'pack', '--pack-destination', folder)
  tarball = join(folder, readdirSync(folder)[0])
}, INSTALL_MS)

/** What npm would do, without the network: only the declared dependencies can be found. */
async function unpack(project) {
  const modules = join(project, 'node_modules')
  mkdirSync(join(modules, 'thicket'), { recursive: true })
  await run(join(modules, 'thicket'), 'tar', 'xzf', tarball, '--strip-components=1')
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(modules, name)), { recursive: true })
    symlinkSync(join(ROOT, 'node_modules', name), join(modules, name), 'junction')
  }
  return [process.execPath, join(modules, 'thicket', bin.thicket)]
}

async function install(project, source) {
  await run(project, 'npm', 'install', '--no-audit', '--no-fund', source)
  expect(readdirSync(join(project, 'node_modules'))).not.toContain('electron')
  return [join(project, 'node_modules', '.bin', 'thicket')]
}

const TYPED_USE = `import { compare, nextGroup, read, solve, sweep, type Run } from 'thicket'
const run: Run = await solve(await read('a.csv', { loops: 'keep' }), { k: 3 })
export const members: string[] = run.subgraph.vertices
const graph = await read('a.csv')
export const runs: Run[] = (await sweep(graph, { k: { from: 2, to: 9 } })).runs
export const bound: number = (await compare(graph, { k: 3 })).models[0].bound
export const next: Run = await nextGroup(graph, { k: 3, after: [run] })
// @ts-expect-error
await solve(await read('a.csv'), { k: '3' })
`

for (const [way, wanted, setUp] of [
  ['unpacked', true, unpack],
  ['installed from its file', process.env.TEST_INSTALL, (project) => install(project, tarball)],
  [
    'installed from git',
    process.env.TEST_INSTALL,
    (project) => install(project, `git+${pathToFileURL(ROOT)}`),
  ],
]) {
  describe.runIf(wanted)(`the package, ${way}`, () => {
    let project, thicket
    const node = (...args) => run(project, process.execPath, ...args)
    beforeAll(async () => {
      project = newFolder()
      writeFileSync(join(project, 'package.json'), '{}')
      thicket = await setUp(project)
    }, INSTALL_MS)

    test('solves a sample and reports on it', async () => {
      const sample = 'node_modules/thicket/resources/samples/karate-club.txt'
      const printed = await run(
        project,
        ...thicket,
        'solve',
        sample,
        '-k',
        '5',
        '--report',
        'a.html',
      )
      expect(printed).toMatch(/^Proved optimal\nThese 5 vertices hold 10 edges/)
      expect(readFileSync(join(project, 'a.html'), 'utf8')).toContain('hold 10 edges')
    })

    test('runs the example in the docs to its end, from a file or inline', async () => {
      writeFileSync(join(project, 'example.mjs'), codeBlock('js'))
      expect(await node('example.mjs')).toBe(codeBlock('text'))
      expect(await node('--input-type=module', '-e', codeBlock('js'))).toBe(codeBlock('text'))
    })

    test('carries the licence notices of its kernels’ library and of its dependencies', () => {
      const path = join(project, 'node_modules', 'thicket', 'out', 'main', 'licenses.md')
      expect(noticedPackages(readFileSync(path, 'utf8'))).toEqual(
        expect.arrayContaining(['assemblyscript', ...Object.keys(dependencies)]),
      )
    })

    test('has types that stand by themselves', async () => {
      writeFileSync(join(project, 'use.mts'), TYPED_USE)
      const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc')
      const options = ['--noEmit', '--strict', '--module', 'nodenext', '--skipDefaultLibCheck']
      expect(await node(tsc, ...options, 'use.mts')).toBe('')
    })
  })
}
