import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { Catalogue, LoadState, OpenGraph } from '../../preload/contract'

/** What the main process last said of the files. */
export const useWorkspace = defineStore('workspace', () => {
  const catalogue = shallowRef<Catalogue>({ samples: [], recentFiles: [], exportFormats: [] })
  const load = shallowRef<LoadState>({ status: 'idle' })
  const graph = shallowRef<OpenGraph>()

  /** Whether a subgraph's weight is more than a count of its edges. */
  const weighted = computed(
    () => graph.value?.summary.weighted === true || graph.value?.reading.loops === 'keep',
  )

  return { catalogue, load, graph, weighted }
})
