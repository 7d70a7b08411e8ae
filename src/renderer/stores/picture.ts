import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { View } from '../../preload/contract'
import { bridge } from '../bridge'
import { arrange } from '../picture/arrange'
import type { Scene } from '../picture/scene'
import { useRuns } from './runs'
import { useWorkspace } from './workspace'

const MOST_KEPT_SCENES = 16

/** What the centre shows: the selected run's subgraph once it has one, else the overview. */
export const usePicture = defineStore('picture', () => {
  const [workspace, runs] = [useWorkspace(), useRuns()]

  const view = ref<View>('network')
  const scene = shallowRef<Scene>()
  const busy = ref(false)
  const failure = ref<string>()

  /** By run number, with 0 for the overview; the one used last comes last. */
  const kept = new Map<number, Scene>()
  const wantedRun = computed(() =>
    runs.selected?.state.status === 'finished' ? runs.selected.number : 0,
  )

  async function sceneOf(graphId: number, number: number, signal: AbortSignal): Promise<Scene> {
    let found = kept.get(number)
    if (!found) {
      const picture = await (number === 0
        ? bridge.overviewPicture(graphId)
        : bridge.subgraphPicture({ graphId, number }))
      found = { picture, ...(await arrange(picture, signal)) }
    }
    signal.throwIfAborted()
    kept.delete(number)
    kept.set(number, found)
    if (kept.size > MOST_KEPT_SCENES) kept.delete([...kept.keys()][0])
    return found
  }

  watch([() => workspace.graph?.id, wantedRun], async ([graphId, number], [oldId], onCleanup) => {
    if (graphId === undefined) return
    if (graphId !== oldId) {
      kept.clear()
      scene.value = undefined
    }
    const superseded = new AbortController()
    onCleanup(() => superseded.abort())
    busy.value = true
    failure.value = undefined
    try {
      scene.value = await sceneOf(graphId, number, superseded.signal)
    } catch (error) {
      if (superseded.signal.aborted) return
      scene.value = undefined
      failure.value = (error as Error).message
    }
    busy.value = false
  })

  return { view, scene, busy, failure }
})
