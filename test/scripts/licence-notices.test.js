import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { licenceNotices } from '../../scripts/lib/licence-notices'
import { newFolder } from '../graph/files'

/** Builds a page with a package, and a worker with a package that needs another. */
async function noticesOfPage({ unlicensed } = {}) {
  const root = newFolder()
  const packages = { page: '', '@scope/worker': "import 'deep'", deep: '' }
  for (const [name, imports] of Object.entries(packages)) {
    const folder = join(root, 'node_modules', name)
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, version: '1.0.0' }))
    writeFileSync(join(folder, 'index.js'), `${imports}\nconsole.log('${name}')`)
    if (name !== unlicensed) writeFileSync(join(folder, 'LICENSE'), `Terms of ${name}`)
  }
  writeFileSync(join(root, 'worker.js'), "import '@scope/worker'")
  const main = "import 'page'\nnew Worker(new URL('./worker.js', import.meta.url))"
  writeFileSync(join(root, 'main.js'), main)

  const notices = licenceNotices()
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [notices.write],
    worker: { plugins: () => [notices.collect] },
    build: { write: false, rollupOptions: { input: join(root, 'main.js') } },
  })
  return output.find(({ fileName }) => fileName === 'licenses.md').source
}

test('a build has the notice of each package in it or in its workers', async () => {
  expect((await noticesOfPage()).match(/^Terms of .*/gm)).toEqual([
    'Terms of @scope/worker',
    'Terms of deep',
    'Terms of page',
  ])
})

test.for(['page', 'deep'])('a build fails if the package "%s" has no notice', async (name) => {
  await expect(noticesOfPage({ unlicensed: name })).rejects.toThrow(`${name} has no licence file`)
})
