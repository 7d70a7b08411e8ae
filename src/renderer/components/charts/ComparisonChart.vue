<script setup lang="ts">
import { computed } from 'vue'
import {
  comparisonChart,
  comparisonHeight,
  comparisonNote,
} from '../../../drawing/charts/comparison'
import { solveRows } from '../../../report/models'
import type { ModelResult } from '../../../solver/run'
import ChartFrame from './ChartFrame.vue'

const props = defineProps<{ models: ModelResult[]; weight: number }>()
const rows = computed(() => solveRows(props.models))
</script>

<template>
  <figure class="card">
    <ChartFrame
      :draw="({ width }) => comparisonChart(rows, weight, width)"
      :style="{ height: `${comparisonHeight(rows)}px` }"
    />
    <figcaption class="hint">{{ comparisonNote(rows) }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  padding: 12px var(--gutter);
}
</style>
