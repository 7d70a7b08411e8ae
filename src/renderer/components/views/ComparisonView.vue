<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { comparisonTable } from '../../../report/comparison-table'
import { formatCount } from '../../../report/figures'
import { modelsOf } from '../../runs/run-figures'
import { isLive, resultOf, sizeOf, type WatchedRun } from '../../runs/watched-run'
import { useFigure } from '../../stores/images'
import { useWorkspace } from '../../stores/workspace'
import ComparisonChart from '../charts/ComparisonChart.vue'
import DataTable from '../common/DataTable.vue'
import WaitingNote from '../common/WaitingNote.vue'

const props = defineProps<{ run: WatchedRun }>()
const workspace = useWorkspace()

useFigure(() => 'Comparison chart', useTemplateRef('sheet'))

const models = computed(() => modelsOf(props.run))
const weight = computed(
  () => (isLive(props.run) ? props.run.progress : props.run.shown)?.weight ?? 0,
)

const table = computed(() => {
  const conditions = resultOf(props.run) ?? { include: [], exclude: [] }
  const made = comparisonTable(models.value, weight.value, conditions, workspace.vertices)
  return isLive(props.run) ? { ...made, notes: ['* Not converged yet. The bound holds.'] } : made
})
</script>

<template>
  <section class="comparison" aria-label="Comparison" tabindex="0">
    <div v-if="models.length > 0" ref="sheet" class="sheet stack">
      <h2>The relaxations compared for k = {{ formatCount(sizeOf(run)) }}</h2>
      <ComparisonChart :models="models" :weight="weight" />
      <DataTable :table="table" label="Bounds and times" />
    </div>
    <WaitingNote v-else-if="isLive(run)">Waiting for the first model’s bound…</WaitingNote>
    <p v-else class="placeholder">The run ended before any model had a bound.</p>
  </section>
</template>

<style scoped>
.comparison {
  overflow-y: auto;
  outline-offset: -2px;
}

.sheet {
  max-width: 920px;
  margin: auto;
  padding: var(--gutter);
}

h2 {
  font-size: var(--size-lead);
}
</style>
