// Compiles the AssemblyScript kernels into a TypeScript module that holds their bytes, so that
// they load without file access in tests, in workers and inside an application archive.
import asc from 'assemblyscript/asc'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, fail } from './lib/commands.js'

const KERNELS = join(ROOT, 'src', 'solver', 'kernels')
const FLAGS = ['-O3', '--noAssert', '--enable', 'simd', '--runtime', 'stub', '--importMemory']

let binary
const { error, stderr } = await asc.main(
  ['index.ts', '--baseDir', join(KERNELS, 'assembly'), '--outFile', 'kernels.wasm', ...FLAGS],
  { writeFile: (_name, contents) => void (binary = contents) },
)
if (error) fail(`the kernels did not compile:\n${stderr}`)

const base64 = Buffer.from(binary).toString('base64')
writeFileSync(join(KERNELS, 'binary.generated.ts'), `export default '${base64}'\n`)
