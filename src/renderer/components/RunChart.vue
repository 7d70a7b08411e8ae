<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watchEffect } from 'vue'
import { formatBound } from '../../report/wording'
import type { TimelinePoint } from '../../solver/run'
import { palette } from '../palette'
import { TimelineChart, chartRange } from '../timeline-chart'
import { useSize } from '../use-size'

const props = defineProps<{ timeline: TimelinePoint[] }>()

const frame = useTemplateRef('frame')
const size = useSize(frame)
const chart = shallowRef<TimelineChart>()

watchEffect((onCleanup) => {
  if (!frame.value || !size.value) return
  const made = new TimelineChart(frame.value, size.value, palette.value)
  chart.value = made
  onCleanup(() => made.destroy())
})
watchEffect(() => chart.value?.show(props.timeline))

const note = computed(() => {
  const { upperBound } = props.timeline[0]
  const offChart = upperBound > chartRange(props.timeline)[1]
  return offChart ? `The bound began at ${formatBound(upperBound)}, above the chart.` : ''
})
</script>

<template>
  <figure>
    <div
      ref="frame"
      class="frame"
      role="img"
      aria-label="Chart of the weight and the bound over time"
    />
    <figcaption class="hint">{{ note }}</figcaption>
  </figure>
</template>

<style scoped>
.frame {
  height: clamp(104px, 16vh, 200px);
  overflow: hidden;
}
</style>
