import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { LayoutName, Network } from '../../drawing/network/network'
import type { Expansion } from '../../graph/picture'
import type { Subject } from '../../preload/contract'
import { bridge } from '../bridge'
import { arrange } from '../picture/arrange'
import { MOST_EXPANDED_VERTICES, expanded, hiddenNeighbours } from '../picture/expansion'
import { isLive } from '../runs/watched-run'
import { useNotice } from './notice'
import { useRuns } from './runs'
import { useWorkspace } from './workspace'

const MOST_KEPT_NETWORKS = 16

/** Within a run, a subgraph's weight tells it from any other. */
interface Wish extends Subject {
  weight?: number
  layout: LayoutName
}

export const subjectOf = ({ graphId, run, k }: Subject): Subject => ({ graphId, run, k })

const keyOf = ({ graphId, run, k, layout, weight }: Wish): string =>
  [graphId, run, k, layout, weight].join()
/** The same but for the weight. */
const isSameRun = (a?: Wish, b?: Wish): boolean =>
  a !== undefined && b !== undefined && keyOf({ ...a, weight: b.weight }) === keyOf(b)

/** What the centre shows: the selected run's subgraph once it has one, else the overview. */
export const usePicture = defineStore('picture', () => {
  const [workspace, runs, notice] = [useWorkspace(), useRuns(), useNotice()]

  const layout = ref<LayoutName>('auto')
  const busy = ref(false)
  const failure = ref<string>()

  /** A live run that improves faster than it can be drawn must still get its pictures finished. */
  const wish = shallowRef<Wish>()
  watch([() => workspace.graph?.id, () => runs.selected, busy, layout], ([graphId, run]) => {
    if (graphId === undefined) {
      wish.value = undefined
      return
    }
    const subgraph = run?.shown && { run: run.number, k: run.k, weight: run.shown.weight }
    const next = { graphId, layout: layout.value, ...subgraph }
    if (busy.value && run && isLive(run) && isSameRun(next, wish.value)) return
    if (!wish.value || keyOf(next) !== keyOf(wish.value)) wish.value = next
  })

  /** The network as it was laid out, and as it is with the neighbours that were added. */
  const drawn = shallowRef<{ wish: Wish; plain: Network; network: Network }>()
  const network = computed(() => drawn.value?.network)
  /** The picture of a run's earlier subgraph stays in view until the next is ready. */
  const outdated = computed(() => busy.value && !isSameRun(drawn.value?.wish, wish.value))

  /** By `keyOf`; the one used last comes last. */
  const kept = new Map<string, Network>()

  async function networkFor(wanted: Wish, signal: AbortSignal): Promise<Network> {
    const key = keyOf(wanted)
    let found = kept.get(key)
    if (!found) {
      const picture = await bridge.picture(subjectOf(wanted))
      found = {
        picture,
        origin: key,
        ...(await arrange({ picture, layout: wanted.layout }, signal)),
      }
    }
    signal.throwIfAborted()
    kept.delete(key)
    kept.set(key, found)
    if (kept.size > MOST_KEPT_NETWORKS) kept.delete([...kept.keys()][0])
    return found
  }

  watch(wish, async (wanted, before, onCleanup) => {
    if (wanted?.graphId !== before?.graphId) {
      kept.clear()
      drawn.value = undefined
    }
    busy.value = wanted !== undefined
    if (!wanted) return
    const superseded = new AbortController()
    onCleanup(() => superseded.abort())
    failure.value = undefined
    try {
      const plain = await networkFor(wanted, superseded.signal)
      drawn.value = { wish: wanted, plain, network: plain }
    } catch (error) {
      if (superseded.signal.aborted) return
      drawn.value = undefined
      failure.value = (error as Error).message
    }
    busy.value = false
  })

  async function grow(
    ask: (subject: Subject, shown: number[]) => Promise<Expansion>,
    hub?: number,
  ): Promise<void> {
    const before = drawn.value
    if (!before || busy.value) return
    const shown = before.network.picture.vertices.map(({ id }) => id)
    try {
      const expansion = await ask(subjectOf(before.wish), shown)
      if (drawn.value !== before) return
      drawn.value = { ...before, network: expanded(before.network, expansion, hub) }
    } catch (error) {
      if (drawn.value === before) notice.complain(error as Error)
    }
  }

  const isFull = computed(
    () => (network.value?.picture.vertices.length ?? 0) >= MOST_EXPANDED_VERTICES,
  )

  const canExpand = (vertex: number): boolean =>
    network.value !== undefined &&
    !isFull.value &&
    hiddenNeighbours(network.value.picture, vertex) > 0

  /** Adds hidden neighbours of the vertex at this place in the picture. */
  async function expand(vertex: number): Promise<void> {
    if (!canExpand(vertex)) return
    await grow((subject, shown) => bridge.expandPicture(subject, shown, shown[vertex]), vertex)
  }

  /** Adds the vertex with this index in the whole graph. */
  const reveal = (id: number): Promise<void> =>
    grow((subject, shown) => bridge.revealVertex(subject, shown, id))

  function collapse(): void {
    if (drawn.value) drawn.value = { ...drawn.value, network: drawn.value.plain }
  }

  return {
    layout,
    wish,
    network,
    busy,
    outdated,
    failure,
    isFull,
    canExpand,
    expand,
    reveal,
    collapse,
  }
})
