// `npm start [FILE]`: sets everything up, then opens the app on the file or on a sample.
import { join } from 'node:path'
import { ROOT, handOver, notice } from './lib/commands.js'
import { ROOT_FLAGS, electronEnvironment, prepareElectron } from './lib/electron.js'
import { CLI, prepareProject } from './lib/project.js'
import { hasDisplay, prepareSystem } from './lib/system-packages.js'

const SAMPLE = join(ROOT, 'resources', 'samples', 'les-miserables.csv')

prepareProject()
if (hasDisplay()) {
  const electron = await prepareElectron()
  prepareSystem(electron)
  const given = process.argv.slice(2)
  const sample = given.every((argument) => argument.startsWith('-')) ? [SAMPLE] : []
  handOver(electron, [...ROOT_FLAGS, ROOT, ...given, ...sample], {
    cwd: process.env.INIT_CWD,
    env: electronEnvironment(),
  })
} else {
  notice('there is no display for the window, so here is the sample solved in the terminal.')
  handOver(process.execPath, [CLI, 'solve', SAMPLE, '-k', '10'])
}
