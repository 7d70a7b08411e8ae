import { spawnSync } from 'node:child_process'

/** A system's packages are installed for its own Python, which need not be the first on PATH. */
const COMMANDS = ['python3', '/usr/bin/python3', 'python']

/** The command of a Python that can import all of `modules`, or null. */
export function findPython(modules) {
  const script = modules.map((name) => `import ${name}`).join('\n')
  return COMMANDS.find((command) => spawnSync(command, ['-c', script]).status === 0) ?? null
}
