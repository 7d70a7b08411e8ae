// `npm test`: sets everything up, then runs vitest, to which it passes its arguments.
import { join } from 'node:path'
import { ROOT, handOver } from './lib/commands.js'
import { hasDisplay } from './lib/system-packages.js'
import './set-up.js'

const vitest = [join(ROOT, 'node_modules', 'vitest', 'vitest.mjs'), 'run', ...process.argv.slice(2)]
if (hasDisplay()) handOver(process.execPath, vitest, { cwd: ROOT })
else {
  const screen = ['--auto-servernum', '--server-args=-screen 0 1920x1200x24']
  handOver('xvfb-run', [...screen, process.execPath, ...vitest], { cwd: ROOT })
}
