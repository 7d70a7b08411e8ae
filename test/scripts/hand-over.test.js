import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, test } from 'vitest'

const COMMANDS = new URL('../../scripts/lib/commands.js', import.meta.url)

/** Names the signal that it gets, and ends only when its input does. */
const PROGRAM = `
  for (const name of ['SIGTERM', 'SIGHUP']) process.on(name, () => console.log(name))
  process.stdin.on('end', () => process.exit(7)).resume()
  console.log('ready')`

function handOver(command, ...args) {
  const script = `import { handOver } from ${JSON.stringify(COMMANDS)}
    handOver(${JSON.stringify(command)}, ${JSON.stringify(args)})`
  return spawn(process.execPath, ['--input-type=module', '-e', script])
}

const nextOutput = async (stream) => String((await once(stream, 'data'))[0])

test.skipIf(process.platform === 'win32').for(['SIGTERM', 'SIGHUP'])(
  '%s reaches the program, and the script ends when and as the program does',
  async (signal, { onTestFinished }) => {
    const script = handOver(process.execPath, '-e', PROGRAM)
    onTestFinished(() => script.stdin.destroy())
    const exit = once(script, 'exit')
    await nextOutput(script.stdout)
    script.kill(signal)
    expect(await Promise.race([nextOutput(script.stdout), exit])).toBe(`${signal}\n`)
    script.stdin.end()
    expect(await exit).toEqual([7, null])
  },
)

test('a program that does not start is named', async () => {
  const script = handOver('no-such-program')
  const [message, [status]] = await Promise.all([nextOutput(script.stderr), once(script, 'exit')])
  expect(message).toContain('no-such-program did not start')
  expect(status).toBe(1)
})
