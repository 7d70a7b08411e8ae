<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue'
import type { Bin, Histogram } from '../../graph/structure'
import { DIGIT_WIDTH, linearAxis, logarithmicAxis } from '../../report/html/axes'
import { formatCount } from '../../report/wording'
import type { Point } from '../picture/scene'
import { useSize } from '../use-size'
import HoverCard from './HoverCard.vue'

const props = defineProps<{ measure: string; meaning: string; histogram: Histogram }>()

const MARGIN = { right: 12, top: 10, bottom: 22 }
/** With a bar this tall, a linear scale would lose a bar of one vertex. */
const LOGARITHMIC_FROM = 100
/** The foot of a logarithmic scale, below 1 so that one vertex has a bar. */
const LOGARITHMIC_FOOT = 0.5
const WIDEST_SLOT = 56
const LEAST_TICK_SPACING = 18

const size = useSize(useTemplateRef('frame'))
const pointer = shallowRef<Point>()

const tallest = computed(() => Math.max(...props.histogram.bins.map(({ vertices }) => vertices)))
const highest = computed(() => props.histogram.bins.at(-1)?.most ?? 0)

const summary = computed(() => {
  const mean = props.histogram.mean.toLocaleString('en-US', { maximumFractionDigits: 1 })
  return `Mean ${mean}, highest ${formatCount(highest.value)}`
})

const scales = computed(() => {
  const remarks = [
    ...(tallest.value >= LOGARITHMIC_FROM ? ['on a logarithmic scale'] : []),
    ...(props.histogram.widening ? ['in ranges that widen to the right'] : []),
  ]
  return `${['Bars count vertices', ...remarks].join(', ')}.`
})

const drawing = computed(() => {
  if (!size.value) return undefined
  const { bins } = props.histogram
  const base = size.value.height - MARGIN.bottom
  const y =
    tallest.value < LOGARITHMIC_FROM
      ? linearAxis(0, tallest.value, [base, MARGIN.top])
      : logarithmicAxis(LOGARITHMIC_FOOT, tallest.value, [base, MARGIN.top])
  const left = 10 + DIGIT_WIDTH * formatCount(tallest.value).length
  const right = size.value.width - MARGIN.right
  const slot = Math.min(WIDEST_SLOT, (right - left) / bins.length)
  const labelStride = Math.ceil((DIGIT_WIDTH * (formatCount(highest.value).length + 2)) / slot)
  const wholeTicks = y.ticks.filter(Number.isInteger)
  const tickStride = Math.ceil((wholeTicks.length * LEAST_TICK_SPACING) / (base - MARGIN.top))
  const bar = (count: number): Record<string, number> => ({
    x: 0.1 * slot,
    width: 0.8 * slot,
    y: y.place(count),
    height: base - y.place(count),
  })
  const ticks = wholeTicks.filter((_, at) => at % tickStride === 0)
  return { y, ticks, left, right, base, slot, labelStride, bar }
})

const hovered = computed<Bin | undefined>(() => {
  if (!pointer.value || !drawing.value) return undefined
  const { left, slot } = drawing.value
  return props.histogram.bins[Math.floor((pointer.value.x - left) / slot)]
})

function detailsOf({ least, most, vertices, members }: Bin): {
  title: string
  facts: Record<string, string>
} {
  const range = [...new Set([least, most])].map(formatCount).join(' to ')
  const hasSubgraph = props.histogram.bins.some((bin) => bin.members > 0)
  const facts = {
    Vertices: formatCount(vertices),
    ...(hasSubgraph && { 'In the subgraph': formatCount(members) }),
  }
  return { title: `${props.measure} ${range}`, facts }
}
</script>

<template>
  <figure class="card">
    <figcaption>
      <div class="row spread">
        <h3>{{ measure }}</h3>
        <span class="hint number selectable">{{ summary }}</span>
      </div>
      <p class="hint">{{ meaning }} {{ scales }}</p>
    </figcaption>
    <div ref="frame" class="frame">
      <svg
        v-if="drawing"
        role="img"
        :aria-label="`${measure}: ${summary}`"
        @pointermove="pointer = { x: $event.offsetX, y: $event.offsetY }"
        @pointerleave="pointer = undefined"
      >
        <g
          v-for="tick in drawing.ticks"
          :key="tick"
          :transform="`translate(0 ${drawing.y.place(tick)})`"
        >
          <line :x1="drawing.left" :x2="drawing.right" />
          <text :x="drawing.left - 6" y="4" text-anchor="end">{{ formatCount(tick) }}</text>
        </g>
        <g
          v-for="(bin, at) in histogram.bins"
          :key="at"
          class="bin"
          :class="{ hovered: bin === hovered }"
          :transform="`translate(${drawing.left + at * drawing.slot} 0)`"
        >
          <rect v-bind="drawing.bar(bin.vertices)" />
          <rect class="members" v-bind="drawing.bar(bin.members)" />
          <text
            v-if="at % drawing.labelStride === 0"
            :x="drawing.slot / 2"
            :y="drawing.base + 16"
            text-anchor="middle"
          >
            {{ formatCount(bin.least) }}
          </text>
        </g>
        <line
          class="base"
          :x1="drawing.left"
          :x2="drawing.right"
          :y1="drawing.base"
          :y2="drawing.base"
        />
      </svg>
      <HoverCard
        v-if="pointer && hovered && size"
        :at="pointer"
        :room="size"
        v-bind="detailsOf(hovered)"
      />
    </div>
  </figure>
</template>

<style scoped>
figure {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: 4px;
  padding: 10px 12px 6px;
}

.frame {
  position: relative;
}

svg {
  position: absolute;
  width: 100%;
  height: 100%;
}

svg * {
  pointer-events: none;
}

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

rect {
  fill: var(--vertex);
}

.members {
  fill: var(--accent);
}

.hovered rect {
  opacity: 0.75;
}
</style>
