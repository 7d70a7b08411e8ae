// Runs the built program on a machine that is pretended, or under a real `ulimit`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { save } from '../graph/files'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))
export const CLI = pathOf('../../out/main/cli.js')
export const MANY_SOLVES = [
  pathOf('many-solves.js'),
  new URL('../../out/main/library.js', import.meta.url).href,
]

/** A ring with a clique of 20 on it, whose relaxations are over in a few iterations. */
export function saveRing(vertices) {
  const lines = Array.from({ length: vertices }, (_, at) => `${at} ${(at + 1) % vertices}`)
  for (let i = 0; i < 20; i++) for (let j = 0; j < i - 1; j++) lines.push(`${i} ${j}`)
  return save(lines.join('\n'), 'ring.txt')
}

export function start(args, { runtime = process.execPath, cores = 2, containerMB, addressMB }) {
  const command = [runtime, ...args]
  if (addressMB) command.unshift('sh', '-c', `ulimit -v ${1000 * addressMB} && exec "$@"`, 'sh')
  const pretence = { PRETEND_CORES: cores, PRETEND_CONTAINER_MB: containerMB }
  // Unlike a flag, this reaches the pool's threads too.
  const NODE_OPTIONS = `--require ${JSON.stringify(pathOf('../support/pretend.cjs'))}`
  const env = { ...process.env, NODE_OPTIONS, ELECTRON_RUN_AS_NODE: '1', ...pretence }
  const child = spawn(command[0], command.slice(1), { env })
  onTestFinished(() => child.kill('SIGKILL'))
  return child
}

export async function run(args, machine) {
  const child = start(args, machine)
  const all = [text(child.stdout), text(child.stderr), once(child, 'close')]
  const [stdout, stderr, [code]] = await Promise.all(all)
  return { code, stdout, stderr }
}
