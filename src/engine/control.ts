/** How a caller watches and ends a job. */
export interface Control<Update> {
  signal?: AbortSignal
  onProgress?: (update: Update) => void
}
