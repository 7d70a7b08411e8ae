// The JSON of release 0.1.0. A later release may add fields, but not drop one or change its type.
import assert from 'node:assert/strict'

/** A pattern is a value, a predicate, a regular expression, or an array or object of patterns. */
export function match(value, pattern, path = 'result') {
  const message = `${path} is ${JSON.stringify(value)?.slice(0, 300)}`
  if (typeof pattern === 'function') assert.ok(pattern(value, path), message)
  else if (pattern instanceof RegExp) assert.match(value, pattern, message)
  else if (pattern === null || typeof pattern !== 'object') assert.equal(value, pattern, message)
  else {
    assert.ok(value !== null && typeof value === 'object', message)
    if (Array.isArray(pattern)) assert.equal(value.length, pattern.length, message)
    for (const [key, part] of Object.entries(pattern)) match(value[key], part, `${path}.${key}`)
  }
  return true
}

export const number = Number.isFinite
export const string = (value) => typeof value === 'string'
export const boolean = (value) => typeof value === 'boolean'
export const near =
  (wanted, slack = 1e-9) =>
  (value) =>
    number(value) && Math.abs(value - wanted) <= slack
export const oneOf =
  (...choices) =>
  (value) =>
    choices.includes(value)
export const orNull = (pattern) => (value, path) => value === null || match(value, pattern, path)
export const each = (pattern) => (list, path) =>
  Array.isArray(list) && list.every((item, at) => match(item, pattern, `${path}.${at}`))

export const MODEL_NAMES = ['dnn-cuts', 'dnn', 'ii-sdr', 'sdr', 'sdr-hat', 'sdr-bar', 'sdr-tilde']

export const GRAPH = {
  ...{ format: string, vertices: number, edges: number },
  ...{ totalWeight: number, weighted: boolean, notes: each(string) },
}
export const MODEL = {
  name: string,
  bound: number,
  converged: boolean,
  iterations: number,
  order: number,
}
export const MEASURED = { objective: number, residuals: (all) => each(number)(Object.values(all)) }
export const TREE = { nodes: number, open: number }
export const RUN = {
  k: number,
  include: each(string),
  exclude: each(string),
  status: oneOf('optimal', 'converged', 'time-limit', 'stopped'),
  subgraph: { vertices: each(string), weight: number },
  upperBound: number,
  gap: number,
  proof: oneOf('enumeration', 'counting', 'loads', 'relaxation', 'branching'),
  relaxation: orNull(MODEL),
  tree: orNull(TREE),
  notes: each(string),
  seconds: number,
}

export const optimal = (weight) => ({
  status: 'optimal',
  subgraph: { weight },
  upperBound: weight,
  gap: 0,
})
