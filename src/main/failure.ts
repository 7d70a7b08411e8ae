import { InputError } from '../graph/input-error'

/** The message to show for an error. One that is not the input's fault is also logged in full. */
export function describeFailure(error: unknown): string {
  if (error instanceof InputError) return error.message
  console.error(error)
  return `Thicket ran into a fault of its own: ${error instanceof Error ? error.message : error}`
}

export const asSentence = (cause: string): string => cause.charAt(0).toUpperCase() + cause.slice(1)
