<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue'
import type { SweepPoint } from '../../../question/answer'
import { formatBound, formatCount, formatRatio, formatWeight } from '../../../report/figures'
import type { Point } from '../../geometry'
import HoverCard from '../common/HoverCard.vue'
import { useSize } from '../common/use-size'
import BoundBand from './BoundBand.vue'
import ChartAxes from './ChartAxes.vue'
import { chartAxes } from './chart-axes'

const props = defineProps<{
  title: string
  /** Turns a weight into what is charted. */
  measure: (weight: number, k: number) => number
  points: SweepPoint[]
  /** The sizes that the axis spans. */
  ks: number[]
  drops: number[]
  chosen?: number
}>()
const emit = defineEmits<{ choose: [k: number] }>()

const HEADROOM = 0.08
/** With less room for each, only the chosen size gets a dot. */
const LEAST_DOT_SPACING = 7

const size = useSize(useTemplateRef('frame'))
const pointer = shallowRef<Point>()

const values = computed(() =>
  props.points.map(({ k, weight, upperBound }) => ({
    k,
    found: props.measure(weight, k),
    bound: props.measure(upperBound, k),
  })),
)

const drawing = computed(() => {
  if (!size.value) return undefined
  const all = values.value.flatMap(({ found, bound }) => [0, found, bound])
  const [low, high] = [Math.min(...all), Math.max(...all)]
  const { ks } = props
  const { x, y } = chartAxes(
    size.value,
    [ks[0], ks[ks.length - 1]],
    [low, high + HEADROOM * (high - low)],
  )
  const line = (name: 'found' | 'bound'): (Point & { k: number })[] =>
    values.value.map((value) => ({ k: value.k, x: x.place(value.k), y: y.place(value[name]) }))
  const dotted = (x.pixels[1] - x.pixels[0]) / ks.length >= LEAST_DOT_SPACING
  return {
    x: { ...x, ticks: x.ticks.filter(Number.isInteger) },
    y,
    found: line('found'),
    bound: line('bound'),
    dots: line('found').filter(({ k }) => dotted || k === props.chosen),
  }
})

function nearest(across: number): (typeof values.value)[number] {
  const distance = ({ k }: { k: number }): number =>
    Math.abs((drawing.value?.x.place(k) ?? 0) - across)
  return values.value.reduce((best, value) => (distance(value) < distance(best) ? value : best))
}

const hovered = computed(() => pointer.value && nearest(pointer.value.x))
const current = computed(() => values.value.find(({ k }) => k === props.chosen))
const rule = (k: number): string =>
  drawing.value ? `M${drawing.value.x.place(k)} ${drawing.value.y.pixels.join('V')}` : ''
</script>

<template>
  <figure class="card headed">
    <figcaption class="row spread">
      <h3 class="clipped">{{ title }}</h3>
      <span v-if="current" class="hint number">{{ formatRatio(current.found) }}</span>
    </figcaption>
    <div ref="frame" class="chart-frame">
      <svg
        v-if="drawing"
        role="img"
        :aria-label="`${title} against k`"
        :class="{ choosable: chosen !== undefined }"
        @pointermove="pointer = { x: $event.offsetX, y: $event.offsetY }"
        @pointerleave="pointer = undefined"
        @click="emit('choose', nearest($event.offsetX).k)"
      >
        <ChartAxes :x="drawing.x" :y="drawing.y" :x-label="formatCount" :y-label="formatWeight" />
        <text class="variable" :x="drawing.x.pixels[1] + 6" :y="drawing.y.pixels[0] + 3">k</text>
        <path v-if="hovered" class="hovered" :d="rule(hovered.k)" data-untraced />
        <path v-if="chosen" class="chosen" :d="rule(chosen)" />
        <BoundBand :found="drawing.found" :bound="drawing.bound" />
        <circle
          v-for="{ k, x, y } in drawing.dots"
          :key="k"
          :cx="x"
          :cy="y"
          :r="k === chosen ? 4.5 : 2.2"
        />
        <path
          v-for="k in drops"
          :key="k"
          class="drop"
          :d="`M${drawing.x.place(k) - 5} 1h10l-5 8z`"
        />
      </svg>
      <HoverCard
        v-if="pointer && hovered && size"
        :at="pointer"
        :room="size"
        :title="`k = ${formatCount(hovered.k)}`"
        :facts="{ Found: formatWeight(hovered.found), Bound: formatBound(hovered.bound) }"
      />
    </div>
  </figure>
</template>

<style scoped>
figure {
  gap: 2px;
  padding: 8px 4px 2px;
}

figcaption {
  padding: 0 8px;
}

.choosable {
  cursor: pointer;
}

circle {
  fill: var(--accent);
}

.variable {
  font-size: 11px;
  fill: var(--muted);
}

.hovered {
  stroke: var(--line-strong);
}

.chosen {
  stroke: var(--muted);
}

.drop {
  fill: var(--text);
}
</style>
