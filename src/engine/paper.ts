import { PAPER_INSTANCES } from '../solver/paper/instances'
import type { InstanceResult, PaperProgress, PaperResults } from '../solver/paper/results'
import { CORES } from './capacity'
import type { Control } from './control'
import { inLanes } from './lanes'
import type { Pool } from './pool'

/** The instances are so quick that more threads would spend their time starting up. */
const MOST_LANES = 8

export async function rerunPaper(
  pool: Pool,
  { signal, onProgress }: Control<PaperProgress>,
): Promise<PaperResults> {
  const started = performance.now()
  const total = PAPER_INSTANCES.length
  const results: InstanceResult[] = []
  let done = 0
  onProgress?.({ done, total })
  await inLanes(PAPER_INSTANCES, Math.min(CORES, MOST_LANES), async (instance, index) => {
    if (signal?.aborted) return
    try {
      results[index] = await pool.run('rerunInstance', [instance], { signal })
      onProgress?.({ done: ++done, total })
    } catch (error) {
      if (!signal?.aborted) throw error
    }
  })
  const seconds = (performance.now() - started) / 1000
  return { instances: results.filter(Boolean), complete: done === total, seconds }
}
