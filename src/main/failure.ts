import { InputError } from '../graph/input-error'
import { failureMessage } from '../question/answer'

/** An error that is not the input's fault goes to the log in full. */
export function logFailure(error: unknown): void {
  if (!(error instanceof InputError)) console.error(error)
}

/** The message to show for an error, which is also logged. */
export function describeFailure(error: unknown): string {
  logFailure(error)
  return failureMessage(error)
}

export const asSentence = (cause: string): string => cause.charAt(0).toUpperCase() + cause.slice(1)
