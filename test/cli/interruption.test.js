import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { watchForInterruption } from '../../src/cli/interruption'

const handlers = {}
let signal
beforeEach(() => {
  vi.useFakeTimers()
  vi.spyOn(process, 'exit').mockImplementation(() => {})
  vi.spyOn(process, 'on').mockImplementation((name, handler) => (handlers[name] = handler))
  signal = watchForInterruption()
})
afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

test.each([
  ['SIGINT', 1900, 'SIGINT', []],
  ['SIGINT', 2100, 'SIGINT', [130]],
  ['SIGTERM', 0, 'SIGTERM', []],
  ['SIGTERM', 2100, 'SIGTERM', [143]],
  ['SIGHUP', 2100, 'SIGHUP', []],
  ['SIGINT', 2100, 'SIGHUP', []],
  ['SIGHUP', 2100, 'SIGTERM', []],
])('%s stops the work, and %d ms later %s quits with %j', (first, pause, second, codes) => {
  handlers[first]()
  expect(signal.aborted).toBe(true)
  vi.advanceTimersByTime(pause)
  handlers[second]()
  expect(process.exit.mock.calls.flat()).toEqual(codes)
})
