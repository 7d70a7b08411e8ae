<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watchEffect } from 'vue'
import { formatWeight } from '../../../report/figures'
import type { Point } from '../../geometry'
import { paint } from '../../image/canvas'
import { canvasShapes } from '../../image/trace'
import { palette } from '../../palette'
import { MatrixDrawing } from '../../picture/matrix-drawing'
import type { Scene } from '../../picture/scene'
import { useSelection } from '../../stores/selection'
import { useWorkspace } from '../../stores/workspace'
import HoverCard from '../common/HoverCard.vue'
import { useSize } from '../common/use-size'

const props = defineProps<{ scene: Scene }>()
const [workspace, selection] = [useWorkspace(), useSelection()]

const canvas = useTemplateRef('canvas')
const size = useSize(canvas)
const pointer = shallowRef<Point>()
const drawing = computed(() => new MatrixDrawing(props.scene))

const cells = computed(() => size.value && drawing.value.shapes(size.value, palette.value))

watchEffect(() => {
  if (!canvas.value || !size.value || !cells.value) return
  const shapes = [...cells.value, ...drawing.value.highlight(selection.id, palette.value)]
  canvasShapes.set(canvas.value, () => shapes)
  paint(canvas.value, { ...size.value, shapes })
})

const details = computed(() => {
  const cell = pointer.value && drawing.value.cellAt(pointer.value)
  if (!cell || cell.row === cell.column) return undefined
  const { vertices } = props.scene.picture
  const joined = !Number.isNaN(cell.weight)
  const facts: Record<string, string> =
    joined && workspace.graph?.summary.weighted
      ? { Weight: formatWeight(cell.weight) }
      : { Edge: joined ? 'Yes' : 'No' }
  return { title: `${vertices[cell.row].name} – ${vertices[cell.column].name}`, facts }
})
</script>

<template>
  <canvas
    ref="canvas"
    role="img"
    aria-label="The adjacency matrix"
    @pointermove="pointer = { x: $event.offsetX, y: $event.offsetY }"
    @click="selection.selectPlace(drawing.cellAt({ x: $event.offsetX, y: $event.offsetY })?.row)"
    @pointerleave="pointer = undefined"
  />
  <HoverCard v-if="pointer && details && size" :at="pointer" :room="size" v-bind="details" />
</template>

<style scoped>
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: crosshair;
}
</style>
