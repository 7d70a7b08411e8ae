import binaries from './binary.generated'

/** A byte offset into a workspace's memory. */
type Address = number

/** The serial exports of `assembly/index.ts`, where each is described. */
export interface SerialKernels {
  choleskyRows(a: Address, stride: number, start: number, end: number): number
  applyReflectors(a: Address, n: number, stride: number, vectors: Address, count: number): void
  tridiagonalize(
    a: Address,
    n: number,
    stride: number,
    diagonal: Address,
    offDiagonal: Address,
    scratch: Address,
  ): void
  tridiagonalEigenvalues(
    diagonal: Address,
    offDiagonal: Address,
    n: number,
    values: Address,
    squares: Address,
  ): void
  tridiagonalEigenvectors(
    diagonal: Address,
    offDiagonal: Address,
    n: number,
    stride: number,
    values: Address,
    count: number,
    vectors: Address,
    scratch: Address,
  ): void
  orthonormalize(
    gram: Address,
    count: number,
    stride: number,
    most: number,
    threshold: number,
    floor: number,
    coefficients: Address,
    overlaps: Address,
    remainders: Address,
  ): number
}

/** The exports that come in tasks. Threads name one by its place here. */
export const TASK_KERNELS = [
  'addCuts',
  'andersonMix',
  'andersonRecord',
  'applyMatrix',
  'choleskyPanel',
  'clipNearlyDiagonal',
  'combineRows',
  'findExcesses',
  'halveExcess',
  'inverseColumns',
  'multiply',
  'refineRows',
  'orthonormalizeRow',
  'settleRows',
  'stepRows',
  'sweepCuts',
  'symmetrize',
] as const

export type TaskKernel = (typeof TASK_KERNELS)[number]
export type Precision = 'single' | 'double'
export type Kernels = SerialKernels &
  Record<TaskKernel, (task: number, scratch: Address, ...args: number[]) => void>

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at)
  return bytes
}

/** Whether this runtime has fused multiply-add: Electron does, and Node from version 22. */
export const IS_FUSED = WebAssembly.validate(decode(binaries.fused.own.single))

const compiled = new Map<string, WebAssembly.Module>()

export function instantiate(memory: WebAssembly.Memory): Record<Precision, Kernels> {
  const { own, shared } = IS_FUSED ? binaries.fused : binaries.plain
  const { single, double } = memory.buffer instanceof ArrayBuffer ? own : shared
  const load = (base64: string): Kernels => {
    const module = compiled.get(base64) ?? new WebAssembly.Module(decode(base64))
    compiled.set(base64, module)
    return new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels
  }
  return { single: load(single), double: load(double) }
}
