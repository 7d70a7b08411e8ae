// Compiles the AssemblyScript kernels into a TypeScript module that holds their bytes, so that
// they load without file access in tests, in workers and inside an application archive.
import asc from 'assemblyscript/asc'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, fail } from './lib/commands.js'

const KERNELS = join(ROOT, 'src', 'solver', 'kernels')
const FLAGS = ['-O3', '--noAssert', '--enable', 'simd', '--runtime', 'stub', '--importMemory']
const SHARING = ['--enable', 'threads', '--sharedMemory', '--maximumMemory', '65536']

const FUSING = ['--enable', 'relaxed-simd']

async function compile(real, flags) {
  let binary
  const { error, stderr } = await asc.main(
    ['index.ts', '--baseDir', join(KERNELS, 'assembly'), '--outFile', 'kernels.wasm', ...flags],
    {
      readFile(name, folder) {
        if (name === 'real.ts') return `export type real = ${real}`
        return existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : null
      },
      writeFile: (_name, contents) => void (binary = contents),
    },
  )
  if (error) fail(`the kernels did not compile:\n${stderr}`)
  return Buffer.from(binary).toString('base64')
}

const precisions = async (flags) => ({
  single: await compile('f32', flags),
  double: await compile('f64', flags),
})
const memories = async (flags) => ({
  own: await precisions(flags),
  shared: await precisions([...flags, ...SHARING]),
})
const binaries = { plain: await memories(FLAGS), fused: await memories([...FLAGS, ...FUSING]) }
writeFileSync(join(KERNELS, 'binary.generated.ts'), `export default ${JSON.stringify(binaries)}\n`)
