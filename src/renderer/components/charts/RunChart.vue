<script setup lang="ts">
import { ref } from 'vue'
import { timelineCloseUp } from '../../../drawing/charts/timeline'
import type { TimelinePoint } from '../../../solver/run'
import ChartFrame from './ChartFrame.vue'

defineProps<{ timeline: TimelinePoint[] }>()
const note = ref<string>()
</script>

<template>
  <figure>
    <ChartFrame :draw="(size) => timelineCloseUp(timeline, size)" @note="note = $event" />
    <figcaption class="hint">{{ note }}</figcaption>
  </figure>
</template>

<style scoped>
.chart-frame {
  height: clamp(96px, 13vh, 200px);
}
</style>
