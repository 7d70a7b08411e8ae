import { InputError } from '../graph/input-error'

/** The input is too large for the memory that can be had. */
export class MemoryError extends InputError {
  constructor(action: string, detail?: string) {
    super(`There is not enough memory to ${action}.${detail ? ` ${detail}` : ''}`)
  }
}

/** V8 has no code for these, only its words for a buffer or a WebAssembly memory that it cannot get. */
const V8_REFUSAL =
  /allocation failed|could not allocate|out of memory|unable to grow instance memory/i
const NODE_REFUSALS = ['ERR_WORKER_OUT_OF_MEMORY', 'ERR_MEMORY_ALLOCATION_FAILED', 'ENOMEM']

export function isOutOfMemory(error: unknown): boolean {
  if (error instanceof MemoryError) return true
  if (!(error instanceof Error)) return false
  if ('code' in error && NODE_REFUSALS.includes(String(error.code))) return true
  return error instanceof RangeError && V8_REFUSAL.test(error.message)
}
