// WebAssembly memories are reused, not left to the garbage collector. Each reserves up to 10 GiB of
// address space until every thread that saw it has collected it, and Electron has room for about 125.
import { instantiate, type Kernels, type Precision } from './kernels'

/** Left to AssemblyScript's own data. */
export const RESERVED_BYTES = 1024
const PAGE_BYTES = 65536
const MOST_PAGES = 65536

/** A memory that is all zeros from byte `written` on. */
export interface Heap {
  memory: WebAssembly.Memory
  written: number
}

export interface OwnHeap extends Heap {
  kernels: Record<Precision, Kernels>
}

export const inWholePages = (bytes: number): number => Math.ceil(bytes / PAGE_BYTES) * PAGE_BYTES

let spare: OwnHeap | undefined
/** A thread keeps a memory of up to 128 MiB. A larger one of its own soon makes V8 collect it. */
let mostKeptPages = 2048
let sharedMayGrow = true

/** Room to grow is reserved from the start, which a limited address space cannot afford. */
export function reserveSparingly(): void {
  mostKeptPages = 128
  sharedMayGrow = false
}

/** At least `bytes` of zeros, for this thread alone. */
export function takeOwnHeap(bytes: number): OwnHeap {
  const pages = Math.ceil(bytes / PAGE_BYTES)
  if (spare && pages <= mostKeptPages) {
    const heap = spare
    spare = undefined
    return refitted(heap, pages)
  }
  const maximum = Math.max(pages, mostKeptPages)
  const memory = new WebAssembly.Memory({ initial: pages, maximum })
  return { memory, written: 0, kernels: instantiate(memory) }
}

export function keepOwnHeap(heap: OwnHeap): void {
  if (pagesOf(heap) <= mostKeptPages) spare = heap
}

/** At least `bytes` of zeros for a group, in the `last` group's memory if there is one. */
export function takeSharedHeap(bytes: number, last?: Heap): Heap {
  const pages = Math.ceil(bytes / PAGE_BYTES)
  if (last && (sharedMayGrow || pages <= pagesOf(last))) return refitted(last, pages)
  const maximum = sharedMayGrow ? MOST_PAGES : pages
  return { memory: new WebAssembly.Memory({ initial: pages, maximum, shared: true }), written: 0 }
}

/** Zeroes the bytes from `start` to `end`, which are multiples of 4. */
export function clear(memory: WebAssembly.Memory, start: number, end: number): void {
  const words = new Int32Array(memory.buffer, 0, end / 4)
  // Reading leaves an unused page unprovided; writing would not. So only a 4 KiB page in use is filled.
  for (let at = start / 4; at < words.length; at++) {
    if (words[at] !== 0) words.fill(0, at, (at |= 1023) + 1)
  }
}

const pagesOf = ({ memory }: Heap): number => memory.buffer.byteLength / PAGE_BYTES

function refitted<Kind extends Heap>(heap: Kind, pages: number): Kind {
  const { memory, written } = heap
  const end = Math.min(written, pages * PAGE_BYTES)
  clear(memory, RESERVED_BYTES, end)
  if (end === written) heap.written = 0
  if (pages > pagesOf(heap)) memory.grow(pages - pagesOf(heap))
  return heap
}
