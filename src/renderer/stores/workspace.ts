import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type {
  Catalogue,
  Check,
  LoadState,
  OpenGraph,
  ProjectState,
  RecoveryOffer,
} from '../../preload/contract'

/** What the main process last said of the files, and whether the help covers them. */
export const useWorkspace = defineStore('workspace', () => {
  const catalogue = shallowRef<Catalogue>({ samples: [], recentFiles: [], exportFormats: [] })
  const load = shallowRef<LoadState>({ status: 'idle' })
  const graph = shallowRef<OpenGraph>()
  const check = shallowRef<Check | null>(null)

  const project = shallowRef<ProjectState>({ name: null, unsaved: false, saving: false })
  const recovery = shallowRef<RecoveryOffer | null>(null)
  const helpOpen = ref(false)

  const vertices = computed(() => graph.value?.summary.vertices ?? 0)

  /** Whether a subgraph's weight is more than a count of its edges. */
  const weighted = computed(
    () => graph.value?.summary.weighted === true || graph.value?.reading.loops === 'keep',
  )

  /** Each with its index in the catalogue. */
  const samples = computed(() => {
    const all = catalogue.value.samples.map((sample, index) => ({ ...sample, index }))
    return {
      general: all.filter(({ fromPaper }) => !fromPaper),
      fromPaper: all.filter(({ fromPaper }) => fromPaper),
    }
  })

  return { catalogue, samples, load, graph, check, project, recovery, helpOpen, vertices, weighted }
})
