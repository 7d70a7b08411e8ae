// `npm run thicket -- ARGUMENTS`: sets up and builds if need be, then runs the command line.
import { handOver } from './lib/commands.js'
import { CLI, prepareProject } from './lib/project.js'

prepareProject()
handOver(process.execPath, [CLI, ...process.argv.slice(2)], { cwd: process.env.INIT_CWD })
