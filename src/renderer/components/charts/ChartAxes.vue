<script setup lang="ts">
import { computed } from 'vue'
import { DIGIT_WIDTH, type Axis } from '../../../report/html/axes'

const props = defineProps<{
  x: Axis
  y: Axis
  xLabel: (tick: number) => string
  yLabel: (tick: number) => string
}>()

const LINE_HEIGHT = 18

/** Every second or third tick, where labels of this size would touch. */
function spaced({ ticks, place }: Axis, size: number): number[] {
  const room = ticks.length > 1 ? Math.abs(place(ticks[1]) - place(ticks[0])) : Infinity
  return ticks.filter((_, at) => at % Math.max(1, Math.ceil(size / room)) === 0)
}

const xTicks = computed(() => {
  const longest = Math.max(0, ...props.x.ticks.map((tick) => props.xLabel(tick).length))
  return spaced(props.x, DIGIT_WIDTH * (longest + 1))
})
</script>

<template>
  <g
    v-for="tick in spaced(y, LINE_HEIGHT)"
    :key="tick"
    :transform="`translate(0 ${y.place(tick)})`"
  >
    <line :x1="x.pixels[0]" :x2="x.pixels[1]" />
    <text :x="x.pixels[0] - 6" y="4" text-anchor="end">{{ yLabel(tick) }}</text>
  </g>
  <line class="base" :x1="x.pixels[0]" :x2="x.pixels[1]" :y1="y.pixels[0]" :y2="y.pixels[0]" />
  <text
    v-for="tick in xTicks"
    :key="tick"
    :x="x.place(tick)"
    :y="y.pixels[0] + 16"
    text-anchor="middle"
  >
    {{ xLabel(tick) }}
  </text>
</template>

<style scoped>
line {
  stroke: var(--line);
}

.base {
  stroke: var(--line-strong);
}

text {
  font-size: 11px;
  fill: var(--muted);
}
</style>
