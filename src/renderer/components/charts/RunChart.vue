<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { formatBound, formatWeight } from '../../../report/figures'
import type { TimelinePoint } from '../../../solver/run'
import { clamp, type Point } from '../../geometry'
import { useSize } from '../common/use-size'
import BoundBand from './BoundBand.vue'
import ChartAxes from './ChartAxes.vue'
import { chartAxes } from './chart-axes'
import { chartRange } from './timeline-range'

const props = defineProps<{ timeline: TimelinePoint[] }>()

const size = useSize(useTemplateRef('frame'))
const range = computed(() => chartRange(props.timeline))

const drawing = computed(() => {
  if (!size.value) return undefined
  const { timeline } = props
  const { x, y } = chartAxes(size.value, [0, timeline[timeline.length - 1].seconds], range.value)
  /** Each value holds until the next, and one beyond the chart is drawn on its edge. */
  const steps = (name: 'weight' | 'upperBound'): Point[] =>
    timeline.flatMap((point, at) =>
      [timeline[Math.max(at - 1, 0)], point].map((held) => ({
        x: x.place(point.seconds),
        y: y.place(clamp(held[name], ...range.value)),
      })),
    )
  const [found, bound] = [steps('weight'), steps('upperBound')]
  return {
    x,
    y,
    found,
    bound,
    ends: { bound: bound[bound.length - 1], found: found[found.length - 1] },
  }
})

const note = computed(() => {
  const { upperBound } = props.timeline[0]
  return upperBound > range.value[1]
    ? `The bound began at ${formatBound(upperBound)}, above the chart.`
    : ''
})
</script>

<template>
  <figure>
    <div ref="frame" class="chart-frame">
      <svg v-if="drawing" role="img" aria-label="Chart of the weight and the bound over time">
        <ChartAxes
          :x="drawing.x"
          :y="drawing.y"
          :x-label="(tick) => `${formatWeight(tick)} s`"
          :y-label="formatWeight"
        />
        <BoundBand :found="drawing.found" :bound="drawing.bound" />
        <circle
          v-for="({ x, y }, name) in drawing.ends"
          :key="name"
          :class="name"
          :cx="x"
          :cy="y"
          r="3.5"
        />
      </svg>
    </div>
    <figcaption class="hint">{{ note }}</figcaption>
  </figure>
</template>

<style scoped>
.chart-frame {
  height: clamp(96px, 13vh, 200px);
}

circle.found {
  fill: var(--accent);
}

circle.bound {
  fill: var(--opposite);
}
</style>
