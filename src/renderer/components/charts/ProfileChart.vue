<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { formatWeight } from '../../../report/figures'
import { linearAxis, logarithmicAxis } from '../../../report/html/axes'
import type { Profile } from '../../../report/paper-tables'
import { useSize } from '../common/use-size'
import ChartAxes from './ChartAxes.vue'

const props = defineProps<{ title: string; curves: Profile[] }>()

const MARGIN = { left: 40, right: 18, top: 8, bottom: 22 }
/** Ratios that reach this far get a logarithmic scale. */
const LOGARITHMIC_FROM = 10
const SHARES = [0, 0.25, 0.5, 0.75, 1]

const size = useSize(useTemplateRef('frame'))
const percent = (share: number): string => `${Math.round(100 * share)}%`

const drawing = computed(() => {
  if (!size.value) return undefined
  const { width, height } = size.value
  const [left, right] = [MARGIN.left, width - MARGIN.right]
  // The curves end at one ratio. The axis goes a little further, so that the last step shows.
  const last = props.curves[0].points.at(-1)?.ratio ?? 1
  const end = last > 1 ? last ** 1.03 : 2
  const x = (end < LOGARITHMIC_FROM ? linearAxis : logarithmicAxis)(1, end, [left, right])
  const y = linearAxis(0, 1, [height - MARGIN.bottom, MARGIN.top])
  const paths = props.curves.map(({ points }) => {
    const steps = points.map(({ ratio, share }) => `H${x.place(ratio)}V${y.place(share)}`)
    return `M${left} ${y.place(points[0].share)}${steps.join('')}H${right}`
  })
  return { x, y: { ...y, ticks: SHARES }, paths }
})

const description = computed(() => {
  const wins = props.curves.map(
    ({ label, points }) => `${label}: least on ${percent(points[0].share)}.`,
  )
  return `${props.title}. ${wins.join(' ')}`
})
</script>

<template>
  <figure class="card stack tight">
    <figcaption>{{ title }}</figcaption>
    <div ref="frame" class="chart-frame">
      <svg v-if="drawing" role="img" :aria-label="description">
        <ChartAxes
          :x="drawing.x"
          :y="drawing.y"
          :x-label="(ratio) => `${formatWeight(ratio)}×`"
          :y-label="percent"
        />
        <path v-for="(path, at) in drawing.paths" :key="at" :d="path" />
      </svg>
    </div>
  </figure>
</template>

<style scoped>
figure {
  padding: 10px 8px 8px 12px;
}

figcaption {
  font-weight: 500;
}

.chart-frame {
  height: 164px;
}

path {
  fill: none;
  stroke: var(--accent);
  stroke-width: 2;
}

path + path {
  stroke: var(--opposite);
  stroke-dasharray: 5 3;
}
</style>
