<script setup lang="ts">
import { histogramChart, histogramNote, histogramSummary } from '../../../drawing/charts/histogram'
import type { Histogram } from '../../../graph/structure'
import ChartFrame from './ChartFrame.vue'

defineProps<{ measure: string; meaning: string; histogram: Histogram }>()
</script>

<template>
  <figure class="card headed">
    <figcaption>
      <div class="row spread">
        <h3>{{ measure }}</h3>
        <span class="hint number selectable">{{ histogramSummary(histogram) }}</span>
      </div>
      <p class="hint">{{ meaning }} {{ histogramNote(histogram) }}</p>
    </figcaption>
    <ChartFrame :draw="(size) => histogramChart(measure, histogram, size)" />
  </figure>
</template>

<style scoped>
figure {
  gap: 4px;
  padding: 10px 12px 6px;
}
</style>
