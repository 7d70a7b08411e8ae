import { spawn, spawnSync } from 'node:child_process'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..', '..')

/** Set-up talks on standard error, so that standard output holds only results. */
export function notice(text) {
  console.error(`thicket: ${text}`)
}

export function fail(text) {
  notice(text)
  process.exit(1)
}

/** Runs a set-up step, and ends this process if it fails. */
export function step(command, args, options = {}) {
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options })
  if (status !== 0) fail(`"${[command, ...args].join(' ')}" failed.`)
}

/** Uses the npm that started us if there is one: on Windows, `npm` itself needs a shell. */
export function npm(args, options) {
  const script = process.env.npm_execpath
  if (script?.endsWith('npm-cli.js')) step(process.execPath, [script, ...args], options)
  else if (process.platform !== 'win32') step('npm', args, options)
  else step(`npm ${args.map((word) => `"${word}"`).join(' ')}`, [], { shell: true, ...options })
}

/** Runs the program that the user asked for, waits for it, and ends with its exit code. */
export function handOver(command, args, options = {}) {
  // Ctrl-C reaches the program too, and it decides what to do.
  process.on('SIGINT', () => {})
  // These may be sent to this process alone. On Windows the console tells the program itself, and
  // `kill` would end it by force.
  for (const signal of ['SIGTERM', 'SIGHUP']) {
    process.on(signal, () => process.platform === 'win32' || program.kill(signal))
  }
  const program = spawn(command, args, { stdio: 'inherit', ...options })
  program.on('error', (error) => fail(`${command} did not start: ${error.message}`))
  program.on('exit', (status) => process.exit(status ?? 1))
}

export function hasCommand(name) {
  return spawnSync('sh', ['-c', 'command -v "$0"', name], { stdio: 'ignore' }).status === 0
}
