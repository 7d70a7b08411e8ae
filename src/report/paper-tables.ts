// The paper's Table 3 and its performance profiles, from a rerun.
import type { InstanceResult, PaperResults, PaperSet } from '../solver/paper/results'
import type { ModelResult } from '../solver/run'
import { PAPER_NAMES, groupBySolve } from './models'

export { PAPER_NAMES }

/** The columns of Table 3. */
export const TABLE_3_MODELS = ['dnn', 'ii-sdr', 'sdr', 'sdr-hat']

/** As Guo, Guo and Liu print it. The seconds are those of DNNP. */
const PRINTED: { instance: PaperSet; values: number[]; seconds: number; misprinted?: string }[] = [
  { instance: 'P30', values: [30.5894, 30.5903, 33.3382, 33.3383], seconds: 3.4 },
  { instance: 'P40', values: [74.4657, 74.4658, 75.5198, 75.5197], seconds: 14.7 },
  { instance: 'P60', values: [150.385, 150.387, 154.272, 154.273], seconds: 105.5 },
  {
    instance: 'P80',
    values: [230.912, 312.644, 318.945, 318.945],
    seconds: 739.9,
    misprinted: 'dnn',
  },
]

export interface Table3Cell {
  model: string
  printed: number
  /** Null, like the row's seconds and weight, if the rerun was stopped before it. */
  computed: number | null
  misprint: boolean
}

export interface Table3Row {
  instance: string
  cells: Table3Cell[]
  /** Both are of the DNNP solve. */
  printedSeconds: number
  seconds: number | null
  /** Of the best subgraph found. */
  weight: number | null
}

const resultOf = (instance: InstanceResult | undefined, model: string): ModelResult | undefined =>
  instance?.models.find(({ name }) => name === model)

export function table3(results: PaperResults): Table3Row[] {
  return PRINTED.map(({ instance, values, seconds, misprinted }) => {
    const rerun = results.instances.find(({ set }) => set === instance)
    return {
      instance,
      cells: TABLE_3_MODELS.map((model, column) => ({
        model,
        printed: values[column],
        computed: resultOf(rerun, model)?.bound ?? null,
        misprint: model === misprinted,
      })),
      printedSeconds: seconds,
      seconds: resultOf(rerun, 'dnn')?.seconds ?? null,
      weight: rerun?.weight ?? null,
    }
  })
}

export const PROFILE_SETS = ['P25', 'P50'] as const
export const PROFILE_MEASURES = ['value', 'iterations', 'seconds'] as const
export type ProfileSet = (typeof PROFILE_SETS)[number]
export type ProfileMeasure = (typeof PROFILE_MEASURES)[number]

export interface Profile {
  /** More than one if they share a solve. */
  models: string[]
  label: string
  /**
   * The corners of a step function that holds its share up to the next ratio. All curves of a chart
   * start at ratio 1 and end at the same ratio.
   */
  points: { ratio: number; share: number }[]
}

/** Values are promised to this relative accuracy, so closer ones tie. */
export const VALUE_ACCURACY = 1e-4

/**
 * Dolan–Moré profiles of Table 3's models: the share of instances on which a model's measure is at
 * most `ratio` times the least of any model. A solve that did not converge never counts.
 * There are no curves until an instance of the set is finished.
 */
export function performanceProfiles(
  results: PaperResults,
  set: ProfileSet,
  measure: ProfileMeasure,
): Profile[] {
  const instances = results.instances.filter((instance) => instance.set === set)
  const known = TABLE_3_MODELS.flatMap(
    (model) => instances.map((instance) => resultOf(instance, model)).find(Boolean) ?? [],
  )
  const solves = groupBySolve(known).map((group) => group.map(({ name }) => name))
  const ratios = instances.map((instance) =>
    ratiosToLeast(
      solves.map(([model]) => costOf(resultOf(instance, model), measure)),
      measure === 'value' ? VALUE_ACCURACY : 0,
    ),
  )
  const last = Math.max(1, ...ratios.flat().filter(Number.isFinite))

  return solves.map((models, solve) => {
    const own = ratios.map((row) => row[solve]).filter(Number.isFinite)
    const corners = [...new Set([1, ...own, last])].sort((a, b) => a - b)
    const names = models.map((model) => PAPER_NAMES[model]).join(' and ')
    return {
      models,
      label: models.length > 1 ? `${names} (one solve)` : names,
      points: corners.map((ratio) => ({
        ratio,
        share: own.filter((each) => each <= ratio).length / instances.length,
      })),
    }
  })
}

function costOf(result: ModelResult | undefined, measure: ProfileMeasure): number {
  return result?.converged ? result[measure === 'value' ? 'bound' : measure] : Infinity
}

function ratiosToLeast(costs: number[], tie: number): number[] {
  const least = Math.min(...costs)
  return costs.map((cost) => (cost - least <= tie * least ? 1 : cost / least))
}

/** The profiles of each set by each measure, where there are results. */
export function titledProfiles(results: PaperResults): { title: string; curves: Profile[] }[] {
  return PROFILE_SETS.flatMap((set) =>
    PROFILE_MEASURES.map((measure) => ({
      title: `${set} by ${measure === 'seconds' ? 'time' : measure}`,
      curves: performanceProfiles(results, set, measure),
    })),
  ).filter(({ curves }) => curves.length > 0)
}
