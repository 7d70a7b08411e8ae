// `npm run bench [FILTER]`: builds if need be, then times the cases whose names match FILTER.
import { join } from 'node:path'
import { ROOT, handOver } from './lib/commands.js'
import { prepareProject } from './lib/project.js'

prepareProject()
handOver(process.execPath, [join(ROOT, 'bench', 'run.js'), ...process.argv.slice(2)])
