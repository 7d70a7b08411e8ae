<script setup lang="ts">
import { Maximize, Minus, Plus } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import type { Network } from '../../../drawing/network/network'
import { drawnShapes } from '../../image/trace'
import { palette } from '../../palette'
import { NetworkDrawing, type Hover, type Pose } from '../../picture/network-drawing'
import { vertexFacts } from '../../picture/vertex-facts'
import { usePicture } from '../../stores/picture'
import { usePins } from '../../stores/pins'
import { useSelection } from '../../stores/selection'
import { useWorkspace } from '../../stores/workspace'
import HoverCard from '../common/HoverCard.vue'
import { useSize } from '../common/use-size'
import { pinKindOfKey } from '../vertices/pin-kinds'

const props = defineProps<{ network: Network }>()
const [workspace, picture, selection, pins] = [
  useWorkspace(),
  usePicture(),
  useSelection(),
  usePins(),
]

const ZOOM_STEP = 1.4
const PAN_STEP = 60

const frame = useTemplateRef('frame')
const stage = useTemplateRef('stage')
const overlay = useTemplateRef('overlay')
const size = useSize(stage)
const hover = shallowRef<Hover>()
const complete = ref(false)
let drawing: NetworkDrawing | undefined

const listeners = {
  onHover: (to?: Hover) => (hover.value = to),
  onClick(vertex?: number) {
    selection.selectPlace(vertex)
    frame.value?.focus()
  },
  onDoubleClick: picture.expand,
}

const mark = (): void => drawing?.mark({ selected: selection.place, pins: pins.current })

/** How the last drawing was left. */
let pose: Pose | undefined

watch(
  [() => props.network, stage, overlay],
  async ([network, container, canvas], [before], onCleanup) => {
    if (!container || !canvas) return
    hover.value = undefined
    complete.value = false
    // While vertices are only added, the view stays as the user left it.
    const kept = network.added && network.origin === before.origin ? pose : undefined
    const made = new NetworkDrawing(container, canvas, network, palette.value, listeners, kept)
    drawing = made
    drawnShapes.set(canvas, () => made.shapes())
    mark()
    if (kept)
      made.bringIntoView(network.added?.filter((vertex) => vertex >= kept.positions.length) ?? [])
    onCleanup(() => {
      pose = made.pose()
      made.destroy()
    })
    await made.complete
    if (drawing === made) complete.value = true
  },
)
watch(palette, (colours) => drawing?.repaint(colours))
watch(size, () => drawing?.resize())
watch(() => pins.current, mark)
watch(
  () => selection.place,
  (place) => {
    if (place !== undefined) drawing?.bringIntoView([place])
    mark()
  },
  { flush: 'post' },
)

/** The selected vertex has a card already. */
const details = computed(() => {
  const vertex = hover.value?.vertex
  if (vertex === undefined || vertex === selection.place) return undefined
  const title = props.network.picture.vertices[vertex]?.name
  return title === undefined
    ? undefined
    : { title, facts: vertexFacts(props.network, vertex, workspace.graph?.summary.weighted) }
})

/** Through the vertices, members first, and round the ends. */
const step = (by: 1 | -1) => (): void => {
  const { length } = props.network.picture.vertices
  selection.selectPlace(((selection.place ?? (by > 0 ? -1 : 0)) + by + length) % length)
}
const zoomIn = (): void => drawing?.zoomBy(ZOOM_STEP)
const zoomOut = (): void => drawing?.zoomBy(1 / ZOOM_STEP)
const fit = (): void => drawing?.fit()
const pan = (x: number, y: number) => (): void => drawing?.panBy({ x, y })

const KEYS: Record<string, (() => void) | undefined> = {
  '+': zoomIn,
  '=': zoomIn,
  '-': zoomOut,
  '0': fit,
  n: step(1),
  p: step(-1),
  ArrowLeft: pan(PAN_STEP, 0),
  ArrowRight: pan(-PAN_STEP, 0),
  ArrowUp: pan(0, PAN_STEP),
  ArrowDown: pan(0, -PAN_STEP),
}

function press(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  KEYS[event.key.length === 1 ? event.key.toLowerCase() : event.key]?.()
  const [{ place }, kind] = [selection, pinKindOfKey(event)]
  if (place === undefined) return
  if (kind) pins.toggle(props.network.picture.vertices[place].name, kind)
  if (event.key === 'Enter' && event.target === frame.value) void picture.expand(place)
}
</script>

<template>
  <div
    ref="frame"
    class="network"
    role="application"
    tabindex="0"
    aria-label="Explore the network"
    aria-description="Arrow keys pan, plus and minus zoom, 0 fits. N and P select the next and the previous vertex, Enter adds its neighbours, I includes and X excludes it."
    :aria-busy="!complete"
    @keydown="press"
  >
    <div
      ref="stage"
      class="stage"
      :class="{ pointing: hover }"
      role="img"
      aria-label="The network"
      data-untraced
    />
    <canvas ref="overlay" />
    <HoverCard v-if="hover && details && size" :at="hover" :room="size" v-bind="details" />
    <div class="zoom" data-untraced>
      <button class="button quiet icon" title="Zoom in (+)" aria-label="Zoom in" @click="zoomIn">
        <Plus />
      </button>
      <button class="button quiet icon" title="Zoom out (−)" aria-label="Zoom out" @click="zoomOut">
        <Minus />
      </button>
      <button class="button quiet icon" title="Fit (0)" aria-label="Fit" @click="fit">
        <Maximize />
      </button>
    </div>
  </div>
</template>

<style scoped>
.network {
  position: relative;
  outline-offset: -2px;
  height: 100%;
}

.stage,
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}

canvas {
  pointer-events: none;
}

.pointing {
  cursor: pointer;
}

.zoom {
  position: absolute;
  right: 12px;
  bottom: 12px;
  display: grid;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}
</style>
