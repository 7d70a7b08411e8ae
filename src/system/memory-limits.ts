// What the system lets this process have. Past these limits it is killed or V8 aborts, and neither
// can be caught, so large allocations ask first.
import { readFileSync } from 'node:fs'
import { totalmem } from 'node:os'
import { MemoryError } from './memory-error'

/** For V8's own needs, such as a garbage collection. */
const SAFETY_BYTES = 32e6

/** The first number on the line that starts with `label`. Only Linux has these files. */
function processFigure(file: 'limits' | 'status', label: string): number | undefined {
  try {
    const text = readFileSync(`/proc/self/${file}`, 'latin1')
    const digits = new RegExp(`^${label}\\s+(\\d+)`, 'm').exec(text)?.[1]
    return digits === undefined ? undefined : Number(digits)
  } catch {
    return undefined
  }
}

/** `ulimit -v` */
export const ADDRESS_LIMIT = processFigure('limits', 'Max address space') ?? Infinity
/** `ulimit -d` */
const DATA_LIMIT = processFigure('limits', 'Max data size') ?? Infinity
const constrained = process.constrainedMemory() || Infinity
const CONTAINER_LIMIT = constrained < totalmem() ? constrained : Infinity

export const TOTAL_MEMORY = Math.min(totalmem(), CONTAINER_LIMIT)

function leftOf(limit: number, used: () => number): number {
  return limit === Infinity ? Infinity : Math.max(limit - used() - SAFETY_BYTES, 0)
}

/** What may still be reserved, whether it is then written or not. Infinity without a `ulimit`. */
export function freeAddressSpace(): number {
  const mapped = (label: string) => (): number => 1024 * (processFigure('status', label) ?? 0)
  return Math.min(leftOf(ADDRESS_LIMIT, mapped('VmSize:')), leftOf(DATA_LIMIT, mapped('VmData:')))
}

/** What may still be written. Infinity without a limit: the system can then swap. */
export function freeMemory(): number {
  return Math.min(freeAddressSpace(), leftOf(CONTAINER_LIMIT, process.memoryUsage.rss))
}

/** Refuses the `action`, such as "solve this graph", unless the limits leave these `bytes`. */
export function demandMemory(bytes: number, action: string): void {
  const free = freeMemory()
  if (bytes <= free) return
  const [needed, left] = [Math.ceil(bytes / 1e6), Math.floor(free / 1e6)].map((megabytes) =>
    megabytes.toLocaleString('en-US'),
  )
  throw new MemoryError(
    action,
    `It needs about ${needed} MB more, and the limit on this process leaves ${left} MB.`,
  )
}
