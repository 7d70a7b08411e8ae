import { termsOf } from '../../src/question/question'
import { DEFAULT_SETTINGS } from '../../src/solver/settings'

/** `own` has the kind's own fields, where it has others than `k`. */
export function questionOf(kind, { k, ...settings } = {}, own) {
  return {
    kind,
    ...(k !== undefined && { k }),
    ...own,
    ...termsOf({ ...DEFAULT_SETTINGS, ...settings }),
  }
}
