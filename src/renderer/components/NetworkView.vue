<script setup lang="ts">
import { Maximize, Minus, Plus } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { countOf, formatCount, formatWeight } from '../../report/wording'
import { palette } from '../palette'
import { MOST_EXPANDED_VERTICES, hiddenNeighbours } from '../picture/expansion'
import { NetworkDrawing, type Hover } from '../picture/network-drawing'
import type { Scene } from '../picture/scene'
import { usePicture } from '../stores/picture'
import { useWorkspace } from '../stores/workspace'
import { useSize } from '../use-size'
import HoverCard from './HoverCard.vue'

const props = defineProps<{ scene: Scene }>()
const [workspace, picture] = [useWorkspace(), usePicture()]

const ZOOM_STEP = 1.4
const PAN_STEP = 60

const stage = useTemplateRef('stage')
const overlay = useTemplateRef('overlay')
const size = useSize(stage)
const hover = shallowRef<Hover>()
const complete = ref(false)
let drawing: NetworkDrawing | undefined

const hidden = computed(
  () => props.scene.picture.totalVertices - props.scene.picture.vertices.length,
)
const isFull = computed(() => props.scene.picture.vertices.length >= MOST_EXPANDED_VERTICES)

const remark = computed(() => {
  if (hidden.value === 0) return 'No vertex is hidden.'
  const advice = isFull.value
    ? 'The picture is full.'
    : 'Click a vertex for more of its neighbours.'
  return `${countOf(hidden.value, 'vertex', 'vertices')} hidden. ${advice}`
})

const canExpand = (vertex: number): boolean =>
  !isFull.value && hiddenNeighbours(props.scene.picture, vertex) > 0

const listeners = {
  onHover: (to?: Hover) => (hover.value = to),
  onClick: (vertex: number) => canExpand(vertex) && picture.expand(vertex),
}

watch([() => props.scene, stage, overlay], async ([scene, container, canvas], _, onCleanup) => {
  if (!container || !canvas) return
  hover.value = undefined
  complete.value = false
  const made = new NetworkDrawing(container, canvas, scene, palette.value, listeners)
  drawing = made
  onCleanup(() => made.destroy())
  await made.complete
  if (drawing === made) complete.value = true
})
watch(palette, (colours) => drawing?.repaint(colours))
watch(size, () => drawing?.fit())

const details = computed(() => {
  const { vertices, totalMembers } = props.scene.picture
  const vertex = hover.value && vertices[hover.value.vertex]
  if (!hover.value || !vertex) return undefined
  const facts: Record<string, string> = { 'Edges in all': formatCount(vertex.degree) }
  if (totalMembers > 0) {
    facts['Edges to members'] = formatCount(vertex.innerDegree)
    if (workspace.graph?.summary.weighted) facts['Their weight'] = formatWeight(vertex.innerWeight)
  }
  const unseen = hiddenNeighbours(props.scene.picture, hover.value.vertex)
  if (unseen > 0) facts['Neighbours hidden'] = formatCount(unseen)
  return { title: vertex.name, facts }
})

const zoomIn = (): void => drawing?.zoomBy(ZOOM_STEP)
const zoomOut = (): void => drawing?.zoomBy(1 / ZOOM_STEP)
const fit = (): void => drawing?.fit()
const pan = (x: number, y: number) => (): void => drawing?.panBy({ x, y })

const KEYS: Record<string, (() => void) | undefined> = {
  '+': zoomIn,
  '=': zoomIn,
  '-': zoomOut,
  '0': fit,
  ArrowLeft: pan(PAN_STEP, 0),
  ArrowRight: pan(-PAN_STEP, 0),
  ArrowUp: pan(0, PAN_STEP),
  ArrowDown: pan(0, -PAN_STEP),
}

function press({ key, ctrlKey, metaKey }: KeyboardEvent): void {
  if (!ctrlKey && !metaKey) KEYS[key]?.()
}
</script>

<template>
  <div class="frame">
    <p v-if="hidden > 0 || scene.added" class="row spread hint">
      <span class="clipped">{{ remark }}</span>
      <button v-if="scene.added" class="link" @click="picture.collapse">
        Remove added vertices
      </button>
    </p>
    <div class="network" :aria-busy="!complete" @keydown="press">
      <div
        ref="stage"
        class="stage"
        :class="{ expandable: details && hover && canExpand(hover.vertex) }"
        tabindex="0"
        role="img"
        aria-label="The network. Arrow keys pan, plus and minus zoom, 0 fits."
      />
      <canvas ref="overlay" />
      <HoverCard v-if="hover && details && size" :at="hover" :room="size" v-bind="details" />
      <div class="zoom">
        <button class="button quiet icon" title="Zoom in (+)" aria-label="Zoom in" @click="zoomIn">
          <Plus />
        </button>
        <button
          class="button quiet icon"
          title="Zoom out (−)"
          aria-label="Zoom out"
          @click="zoomOut"
        >
          <Minus />
        </button>
        <button class="button quiet icon" title="Fit (0)" aria-label="Fit" @click="fit">
          <Maximize />
        </button>
      </div>
    </div>
  </div>
</template>

<style scoped>
.frame {
  display: flex;
  flex-direction: column;
  height: 100%;
}

p {
  padding: 8px var(--gutter) 0;
  white-space: nowrap;
}

.network {
  position: relative;
  flex: 1;
}

.stage,
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  outline-offset: -2px;
}

canvas {
  pointer-events: none;
}

.expandable {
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
