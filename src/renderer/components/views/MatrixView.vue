<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watchEffect } from 'vue'
import type { Point } from '../../../drawing/geometry'
import { adjacencyMatrix, matrixRows } from '../../../drawing/matrix'
import type { Network } from '../../../drawing/network/network'
import { formatWeight } from '../../../report/figures'
import { measureText, paint } from '../../image/canvas'
import { drawnShapes } from '../../image/trace'
import { useSelection } from '../../stores/selection'
import { useWorkspace } from '../../stores/workspace'
import HoverCard from '../common/HoverCard.vue'
import { useSize } from '../common/use-size'

const props = defineProps<{ network: Network }>()
const [workspace, selection] = [useWorkspace(), useSelection()]

const canvas = useTemplateRef('canvas')
const size = useSize(canvas)
const pointer = shallowRef<Point>()
const matrix = computed(() => {
  const screen = { ruler: measureText, pixelRatio: devicePixelRatio }
  const { network } = props
  return size.value && adjacencyMatrix(network.picture, matrixRows(network), size.value, screen)
})

watchEffect(() => {
  if (!canvas.value || !matrix.value) return
  const shapes = [...matrix.value.shapes, ...matrix.value.highlight(selection.place)]
  drawnShapes.set(canvas.value, () => shapes)
  paint(canvas.value, { ...matrix.value, shapes })
})

const details = computed(() => {
  const cell = pointer.value && matrix.value?.cellAt(pointer.value)
  if (!cell || cell.row === cell.column) return undefined
  const { vertices } = props.network.picture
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
    @click="selection.selectPlace(matrix?.cellAt({ x: $event.offsetX, y: $event.offsetY })?.row)"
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
