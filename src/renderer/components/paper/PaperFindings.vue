<script setup lang="ts">
import { computed } from 'vue'
import { profileLegend } from '../../../drawing/charts/profile'
import { ERRATA, instanceTable, printedBesideComputed } from '../../../report/paper-findings'
import { titledProfiles } from '../../../report/paper-tables'
import type { PaperResults } from '../../../solver/paper/results'
import ProfileChart from '../charts/ProfileChart.vue'
import DataTable from '../common/DataTable.vue'
import FoldOut from '../common/FoldOut.vue'
import LegendList from '../common/LegendList.vue'

const props = defineProps<{ results: PaperResults }>()

const charts = computed(() => titledProfiles(props.results))
</script>

<template>
  <section class="stack" aria-labelledby="table-3">
    <h2 id="table-3">Table 3, printed and computed</h2>
    <DataTable class="paired" :table="printedBesideComputed(results)" label="Table 3" />
  </section>

  <section v-if="charts.length > 0" class="stack" aria-labelledby="profiles">
    <div class="row spread">
      <h2 id="profiles">Performance profiles</h2>
      <LegendList :keys="profileLegend(charts[0])" />
    </div>
    <div class="charts">
      <ProfileChart v-for="chart in charts" :key="chart.title" :profile="chart" />
    </div>
    <p class="hint">
      Each Dolan–Moré curve gives the share of instances on which a model comes within that factor
      of the best model. Higher is better. Iterations and times are those of Thicket’s solver, not
      the paper’s.
    </p>
  </section>

  <div class="stack tight">
    <FoldOut title="Errata">
      <ul class="notes stack tight selectable">
        <li v-for="erratum in ERRATA" :key="erratum">{{ erratum }}</li>
      </ul>
    </FoldOut>
    <FoldOut v-if="results.instances.length > 0" title="Every instance and its bounds">
      <DataTable :table="instanceTable(results)" label="Instances" />
    </FoldOut>
  </div>
</template>

<style scoped>
h2 {
  font-size: var(--size-lead);
}

.paired :deep(tbody tr:nth-child(odd) td + td) {
  color: var(--muted);
}

.paired :deep(tbody tr:nth-child(even):not(:last-child) td) {
  border-bottom: 1px solid var(--line);
}

.legend.row {
  gap: 16px;
}

.charts {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 12px;
}
</style>
