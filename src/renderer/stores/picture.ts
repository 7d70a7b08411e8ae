import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Tab, View } from '../../preload/contract'
import { bridge } from '../bridge'
import { arrange } from '../picture/arrange'
import type { Scene } from '../picture/scene'
import { useRuns } from './runs'
import { useWorkspace } from './workspace'

const MOST_KEPT_SCENES = 16

/** What the centre shows: the selected run's subgraph once it has one, else the overview; or its comparison. */
export const usePicture = defineStore('picture', () => {
  const [workspace, runs] = [useWorkspace(), useRuns()]

  const view = ref<View>('network')
  const comparing = ref(false)
  const tab = computed<Tab>({
    get: () => (comparing.value ? 'comparison' : view.value),
    set(wanted) {
      comparing.value = wanted === 'comparison' && runs.selected?.kind === 'compare'
      if (wanted !== 'comparison') view.value = wanted
    },
  })
  watch(
    () => runs.selectedNumber,
    () => (tab.value = 'comparison'),
  )

  const scene = shallowRef<Scene>()
  const busy = ref(false)
  const failure = ref<string>()

  /** By `wantedKey`; the one used last comes last. */
  const kept = new Map<string, Scene>()
  /** 0 for the overview. */
  const wantedRun = computed(() => (runs.selected?.shown ? runs.selected.number : 0))
  const wantedKey = computed(() => `${wantedRun.value} ${runs.selected?.shown?.weight}`)

  async function wantedScene(graphId: number, signal: AbortSignal): Promise<Scene> {
    const [number, key] = [wantedRun.value, wantedKey.value]
    let found = kept.get(key)
    if (!found) {
      const picture = await (number === 0
        ? bridge.overviewPicture(graphId)
        : bridge.subgraphPicture({ graphId, number }))
      found = { picture, ...(await arrange(picture, signal)) }
    }
    signal.throwIfAborted()
    kept.delete(key)
    kept.set(key, found)
    if (kept.size > MOST_KEPT_SCENES) kept.delete([...kept.keys()][0])
    return found
  }

  watch([() => workspace.graph?.id, wantedKey], async ([graphId], [oldId], onCleanup) => {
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
      scene.value = await wantedScene(graphId, superseded.signal)
    } catch (error) {
      if (superseded.signal.aborted) return
      scene.value = undefined
      failure.value = (error as Error).message
    }
    busy.value = false
  })

  return { view, tab, scene, busy, failure }
})
