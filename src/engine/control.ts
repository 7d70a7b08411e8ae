/** How a caller watches and ends a job. */
export interface Control<Update> {
  signal?: AbortSignal
  onProgress?: (update: Update) => void
}

/** Follows `signal` without a listener on it. Node warns of more than ten, and any number of jobs may share one. */
export const relayed = (signal?: AbortSignal): AbortSignal | undefined =>
  signal && AbortSignal.any([signal])
