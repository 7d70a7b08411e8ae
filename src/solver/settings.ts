import { InputError } from '../graph/input-error'
import { MODELS } from './models/registry'

/** What a user can ask for as the relaxation, each with a line on when to use it. */
export const RELAXATION_CHOICES = {
  auto: {
    label: 'Automatic',
    advice: 'The best proof that the time allows. Stops once the answer is proved optimal.',
  },
  ...MODELS,
} as const

export type RelaxationChoice = keyof typeof RELAXATION_CHOICES

/** Which subgraphs are allowed. */
export interface Conditions {
  /** Names of vertices that the subgraph must hold, and of those that it must not. */
  include?: string[]
  exclude?: string[]
}

/** How the best of them is sought and its bound proved. */
export interface Method {
  relaxation: RelaxationChoice
  /** Relative accuracy of the relaxation's value. */
  tolerance: number
  /** In seconds. Reaching it is a normal end, with a valid bound. With `exact` it may be infinite. */
  timeLimit: number
  /** Goes on from any relaxation until the answer is proved optimal. */
  exact?: boolean
  /** All cores when absent. */
  threads?: number
  seed: number
}

export interface SolveSettings extends Conditions, Method {
  /** The number of vertices in the subgraph. */
  k: number
}

export const DEFAULT_SETTINGS = {
  relaxation: 'auto',
  tolerance: 1e-4,
  timeLimit: 60,
  seed: 1,
} as const satisfies Method

const MOST_THREADS = 1024
const LARGEST_SEED = 2 ** 32 - 1

const isWholeBetween = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most

/** A message for each setting that cannot be used on a graph of `vertexCount` vertices. */
export function settingFaults(
  { k, relaxation, tolerance, timeLimit, exact, threads, seed, ...pins }: SolveSettings,
  vertexCount: number,
): Partial<Record<keyof SolveSettings, string>> {
  const faults: Partial<Record<keyof SolveSettings, string>> = {}
  if (!isWholeBetween(k, 1, vertexCount)) {
    const most = vertexCount.toLocaleString('en-US')
    faults.k = `k must be a whole number from 1 to ${most}, the number of vertices.`
  }
  if (!Object.hasOwn(RELAXATION_CHOICES, relaxation)) {
    faults.relaxation = `The relaxation must be one of ${Object.keys(RELAXATION_CHOICES).join(', ')}.`
  }
  if (!(tolerance >= 1e-10 && tolerance < 1)) {
    faults.tolerance = 'The tolerance must be at least 1e-10 and below 1.'
  }
  if (!(timeLimit > 0 && (exact || Number.isFinite(timeLimit)))) {
    faults.timeLimit = 'The time limit must be a number of seconds above 0.'
  }
  if (threads !== undefined && !isWholeBetween(threads, 1, MOST_THREADS)) {
    faults.threads = `The number of threads must be a whole number from 1 to ${MOST_THREADS}.`
  }
  if (!isWholeBetween(seed, 0, LARGEST_SEED)) {
    faults.seed = `The seed must be a whole number from 0 to ${LARGEST_SEED}.`
  }
  const fault = pinFault(pins, k, vertexCount)
  if (fault !== undefined && faults.k === undefined) faults.include = fault
  return faults
}

function pinFault(pins: Conditions, k: number, vertexCount: number): string | undefined {
  const [include, exclude] = [new Set(pins.include), new Set(pins.exclude)]
  const both = [...include].find((name) => exclude.has(name))
  if (both !== undefined) return `${JSON.stringify(both)} cannot be both included and excluded.`
  if (include.size > k) return `${include.size} vertices must be included, but k is only ${k}.`
  const left = vertexCount - exclude.size
  if (left < k) return `The exclusions leave ${Math.max(left, 0)} vertices, fewer than k = ${k}.`
  return undefined
}

export function checkSettings(settings: SolveSettings, vertexCount: number): void {
  const [fault] = Object.values(settingFaults(settings, vertexCount))
  if (fault !== undefined) throw new InputError(fault)
}
