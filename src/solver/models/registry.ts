import { dnn } from './dnn'
import { dnnCuts } from './dnn-cuts'
import { iiSdr } from './ii-sdr'
import { sdr } from './sdr'
import { sdrBar } from './sdr-bar'
import { sdrHat } from './sdr-hat'
import { sdrTilde } from './sdr-tilde'

/** From the tightest to the loosest. */
export const MODELS = {
  'dnn-cuts': dnnCuts,
  dnn,
  'ii-sdr': iiSdr,
  sdr,
  'sdr-hat': sdrHat,
  'sdr-bar': sdrBar,
  'sdr-tilde': sdrTilde,
}

export type ModelName = keyof typeof MODELS

export const MODEL_NAMES = Object.keys(MODELS) as ModelName[]

/** One model for each distinct solve. */
export const SOLVED_MODELS = MODEL_NAMES.filter((name) => !MODELS[name].sharesSolveWith)

/** The models that one solve answers: the named one, then those that share its solve. */
export function modelsSolvedWith(name: ModelName): ModelName[] {
  const solveOf = (model: ModelName): string => MODELS[model].sharesSolveWith ?? model
  return [
    name,
    ...MODEL_NAMES.filter((other) => other !== name && solveOf(other) === solveOf(name)),
  ]
}

export function inModelOrder<Named extends { name: string }>(results: Named[]): Named[] {
  return MODEL_NAMES.flatMap((name) => results.filter((result) => result.name === name))
}
