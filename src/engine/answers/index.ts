import type { Question, QuestionKind, QuestionOf } from '../../question/question'
import type { Answerer } from './answerer'
import { compareModels } from './compare'
import { sweepSizes } from './sweep'

const solveOnce: Answerer<Extract<Question, { k: number }>> = async ({ k }, solver, control) => {
  const outcome = await solver.solve(solver.settingsAt(k), {
    signal: control.signal,
    onProgress: ({ members, ...solve }) => {
      const { seconds, weight, models } = solve
      control.onProgress?.({ seconds, members, weight, models, solve })
    },
  })
  return { outcomes: [outcome] }
}

export const ANSWERERS: { [Kind in QuestionKind]: Answerer<QuestionOf<Kind>> } = {
  solve: solveOnce,
  'next-group': solveOnce,
  compare: compareModels,
  sweep: sweepSizes,
}
