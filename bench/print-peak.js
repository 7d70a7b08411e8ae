// Imported first, this makes a Node process end its error output with its peak memory in kilobytes.
import { readFileSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'

/** On Linux, `maxRSS` starts from the size of the parent process. */
const peak = () =>
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS

if (isMainThread) process.on('exit', () => console.error(peak()))
