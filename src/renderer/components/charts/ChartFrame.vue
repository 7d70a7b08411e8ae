<script setup lang="ts" generic="Value">
import { computed, shallowRef, useTemplateRef, watchEffect } from 'vue'
import type { Chart } from '../../../drawing/charts/chart'
import type { Point, Size } from '../../../drawing/geometry'
import { svgElement } from '../../../drawing/svg'
import { drawnShapes } from '../../image/trace'
import HoverCard from '../common/HoverCard.vue'
import { useSize } from '../common/use-size'

/** Shows any chart at the size that its parent gives it. Its note is for the parent to place. */
const props = defineProps<{ draw: (size: Size) => Chart<Value> }>()
const emit = defineEmits<{ choose: [value: Value]; note: [text?: string] }>()

const frame = useTemplateRef<HTMLElement>('frame')
const size = useSize(frame)
const pointer = shallowRef<Point>()

const chart = computed(() => size.value && props.draw(size.value))
const hit = computed(() => pointer.value && chart.value?.hitAt?.(pointer.value))
const elements = computed(() =>
  [chart.value, hit.value].flatMap((each) => each?.shapes ?? []).map((shape) => svgElement(shape)),
)

watchEffect(() => frame.value && drawnShapes.set(frame.value, () => chart.value?.shapes ?? []))
watchEffect(() => emit('note', chart.value?.note))

function choose({ offsetX: x, offsetY: y }: MouseEvent): void {
  const chosen = chart.value?.hitAt?.({ x, y })
  if (chosen) emit('choose', chosen.value)
}
</script>

<template>
  <div ref="frame" class="chart-frame">
    <svg
      v-if="chart"
      role="img"
      :aria-label="chart.description"
      @pointermove="pointer = { x: $event.offsetX, y: $event.offsetY }"
      @pointerleave="pointer = undefined"
      @click="choose"
    >
      <template v-for="({ tag, attributes, text }, at) in elements" :key="at">
        <component :is="tag" v-bind="attributes">{{ text }}</component>
      </template>
    </svg>
    <HoverCard
      v-if="pointer && hit && size"
      :at="pointer"
      :room="size"
      :title="hit.title"
      :facts="hit.facts"
    />
  </div>
</template>

<style scoped>
.chart-frame {
  position: relative;
}

svg {
  position: absolute;
  width: 100%;
  height: 100%;
  stroke-linejoin: round;
}

/* The drawing takes the pointer as a whole, so that offsets are its own. */
svg > * {
  pointer-events: none;
}
</style>
