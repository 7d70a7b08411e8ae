// Bundles the library's declarations into one file, which holds no import to resolve.
import { generateDtsBundle } from 'dts-bundle-generator'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ROOT } from './lib/commands.js'
import { TYPES } from './lib/project.js'

const entry = {
  filePath: join(ROOT, 'src', 'library', 'index.ts'),
  output: { exportReferencedTypes: false, noBanner: true },
}
const [declarations] = generateDtsBundle([entry], {
  preferredConfigPath: join(ROOT, 'tsconfig.library.json'),
})
mkdirSync(dirname(TYPES), { recursive: true })
writeFileSync(TYPES, declarations)
