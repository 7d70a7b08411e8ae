<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue'
import type { Bin, Histogram } from '../../../graph/structure'
import { formatCount } from '../../../report/figures'
import { DIGIT_WIDTH, linearAxis, logarithmicAxis, type Axis } from '../../../report/html/axes'
import type { Point } from '../../geometry'
import HoverCard from '../common/HoverCard.vue'
import { useSize } from '../common/use-size'
import ChartAxes from './ChartAxes.vue'

const props = defineProps<{ measure: string; meaning: string; histogram: Histogram }>()

const MARGIN = { right: 12, top: 10, bottom: 22 }
/** With a bar this tall, a linear scale would lose a bar of one vertex. */
const LOGARITHMIC_FROM = 100
/** The foot of a logarithmic scale, below 1 so that one vertex has a bar. */
const LOGARITHMIC_FOOT = 0.5
const WIDEST_SLOT = 56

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
  const x: Axis = {
    pixels: [left, right],
    place: (at) => left + (at + 0.5) * slot,
    ticks: [...bins.keys()],
  }
  const bar = (count: number): Record<string, number> => ({
    x: 0.1 * slot,
    width: 0.8 * slot,
    y: y.place(count),
    height: base - y.place(count),
  })
  return { x, y: { ...y, ticks: y.ticks.filter(Number.isInteger) }, left, slot, bar }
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
  <figure class="card headed">
    <figcaption>
      <div class="row spread">
        <h3>{{ measure }}</h3>
        <span class="hint number selectable">{{ summary }}</span>
      </div>
      <p class="hint">{{ meaning }} {{ scales }}</p>
    </figcaption>
    <div ref="frame" class="chart-frame">
      <svg
        v-if="drawing"
        role="img"
        :aria-label="`${measure}: ${summary}`"
        @pointermove="pointer = { x: $event.offsetX, y: $event.offsetY }"
        @pointerleave="pointer = undefined"
      >
        <ChartAxes
          :x="drawing.x"
          :y="drawing.y"
          :x-label="(at) => formatCount(histogram.bins[at].least)"
          :y-label="formatCount"
        />
        <g
          v-for="(bin, at) in histogram.bins"
          :key="at"
          class="bin"
          :class="{ hovered: bin === hovered }"
          :transform="`translate(${drawing.left + at * drawing.slot} 0)`"
        >
          <rect v-bind="drawing.bar(bin.vertices)" />
          <rect class="members" v-bind="drawing.bar(bin.members)" />
        </g>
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
  gap: 4px;
  padding: 10px 12px 6px;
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
