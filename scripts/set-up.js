// Installs and builds all that the tests need, as far as it is missing.
import { prepareElectron } from './lib/electron.js'
import { prepareProject } from './lib/project.js'
import { prepareSystem } from './lib/system-packages.js'

prepareProject()
prepareSystem(await prepareElectron())
