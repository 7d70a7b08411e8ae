// Made-up results, for testing how they are shown.

/** The six models, from [bound, iterations, seconds] of the four solves. */
export function models(dnn, sdr, bar = [1e3, 7, 1], tilde = [1e5, 3, 1]) {
  const model = (name, [bound, iterations, seconds], more) => ({
    ...{ name, bound, iterations, seconds, converged: true, order: 25 },
    ...more,
  })
  return [
    model('dnn', dnn),
    model('ii-sdr', dnn, { sharesSolveWith: 'dnn' }),
    model('sdr', sdr),
    model('sdr-hat', sdr, { sharesSolveWith: 'sdr' }),
    model('sdr-bar', bar),
    model('sdr-tilde', tilde),
  ]
}

export function instance(name, weight, ...solves) {
  return { name, set: name.slice(0, 3), vertices: 25, k: 5, weight, models: models(...solves) }
}

export const rerun = (...instances) => ({ instances, complete: false, seconds: 3 })
