import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Subject, Tab } from '../../preload/contract'
import { bridge } from '../bridge'
import { arrange } from '../picture/arrange'
import { expanded } from '../picture/expansion'
import type { Scene } from '../picture/scene'
import { useNotice } from './notice'
import { isLive, useRuns } from './runs'
import { useWorkspace } from './workspace'

const MOST_KEPT_SCENES = 16

/** Within a run, a subgraph's weight tells it from any other. */
interface Wish extends Subject {
  weight?: number
}

const keyOf = ({ graphId, run, weight }: Wish): string => `${graphId} ${run} ${weight}`
const isSameRun = (a?: Subject, b?: Subject): boolean =>
  a?.graphId === b?.graphId && a?.run === b?.run

/** What the centre shows: the selected run's subgraph once it has one, else the overview; or its comparison. */
export const usePicture = defineStore('picture', () => {
  const [workspace, runs, notice] = [useWorkspace(), useRuns(), useNotice()]

  const usualTab = ref<Exclude<Tab, 'comparison'>>('network')
  const comparing = ref(false)
  const tab = computed<Tab>({
    get: () => (comparing.value ? 'comparison' : usualTab.value),
    set(wanted) {
      comparing.value = wanted === 'comparison' && runs.selected?.kind === 'compare'
      if (wanted !== 'comparison') usualTab.value = wanted
    },
  })
  watch(
    () => runs.selectedNumber,
    () => (tab.value = 'comparison'),
  )

  const busy = ref(false)
  const failure = ref<string>()

  /** A live run that improves faster than it can be drawn must still get its pictures finished. */
  const wish = shallowRef<Wish>()
  watch([() => workspace.graph?.id, () => runs.selected, busy], ([graphId, run]) => {
    if (graphId === undefined) return
    const next = run?.shown ? { graphId, run: run.number, weight: run.shown.weight } : { graphId }
    if (busy.value && run && isLive(run) && isSameRun(next, wish.value)) return
    if (!wish.value || keyOf(next) !== keyOf(wish.value)) wish.value = next
  })

  /** The scene as it was laid out, and as it is with the neighbours that were added. */
  const drawn = shallowRef<{ wish: Wish; plain: Scene; scene: Scene }>()
  const scene = computed(() => drawn.value?.scene)
  /** The picture of a run's earlier subgraph stays in view until the next is ready. */
  const outdated = computed(() => busy.value && !isSameRun(drawn.value?.wish, wish.value))

  /** By `keyOf`; the one used last comes last. */
  const kept = new Map<string, Scene>()

  async function sceneFor(wanted: Wish, signal: AbortSignal): Promise<Scene> {
    const key = keyOf(wanted)
    let found = kept.get(key)
    if (!found) {
      const picture = await bridge.picture(wanted)
      found = { picture, ...(await arrange(picture, signal)) }
    }
    signal.throwIfAborted()
    kept.delete(key)
    kept.set(key, found)
    if (kept.size > MOST_KEPT_SCENES) kept.delete([...kept.keys()][0])
    return found
  }

  watch(wish, async (wanted, before, onCleanup) => {
    if (!wanted) return
    if (wanted.graphId !== before?.graphId) {
      kept.clear()
      drawn.value = undefined
    }
    const superseded = new AbortController()
    onCleanup(() => superseded.abort())
    busy.value = true
    failure.value = undefined
    try {
      const plain = await sceneFor(wanted, superseded.signal)
      drawn.value = { wish: wanted, plain, scene: plain }
    } catch (error) {
      if (superseded.signal.aborted) return
      drawn.value = undefined
      failure.value = (error as Error).message
    }
    busy.value = false
  })

  /** Adds hidden neighbours of the vertex at this place in the picture. */
  async function expand(vertex: number): Promise<void> {
    const before = drawn.value
    if (!before || busy.value) return
    const shown = before.scene.picture.vertices.map(({ id }) => id)
    try {
      const expansion = await bridge.expandPicture(before.wish, shown, shown[vertex])
      if (drawn.value !== before) return
      drawn.value = { ...before, scene: expanded(before.scene, vertex, expansion) }
    } catch (error) {
      if (drawn.value === before) notice.complain(error as Error)
    }
  }

  function collapse(): void {
    if (drawn.value) drawn.value = { ...drawn.value, scene: drawn.value.plain }
  }

  return { tab, wish, scene, busy, outdated, failure, expand, collapse }
})
