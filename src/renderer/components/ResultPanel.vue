<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { formatCount } from '../../report/wording'
import { useRuns } from '../stores/runs'
import BrandMark from './BrandMark.vue'
import ExportMenu from './ExportMenu.vue'
import MembersTable from './MembersTable.vue'
import RunSummary from './RunSummary.vue'

defineProps<{ vertices: number }>()
const runs = useRuns()

const run = computed(() => runs.selected)
</script>

<template>
  <section class="panel" aria-label="Result">
    <header class="panel-head">
      <h2 v-if="run" class="clipped">
        Run {{ run.number }} <span class="aside">k = {{ formatCount(run.settings.k) }}</span>
      </h2>
      <h2 v-else>Result</h2>
      <ExportMenu :kinds="runs.exportable" @choose="runs.exportSelected" />
    </header>

    <div v-if="!run" class="placeholder">
      <BrandMark class="mark" />
      <h3>No result yet</h3>
      <p>
        Choose k and press Solve. Thicket looks for the k vertices that are most densely tied, and
        proves how much any k vertices can hold.
      </p>
    </div>
    <div v-else-if="run.state.status === 'failed'" class="placeholder" role="alert">
      <CircleAlert class="failed" />
      <h3>This run failed</h3>
      <p class="selectable">{{ run.state.message }}</p>
    </div>
    <div v-else class="body">
      <RunSummary class="summary" :run="run" :vertices="vertices" />
      <MembersTable v-if="run.shown" class="rest" :run="run" />
      <p v-else class="rest placeholder">
        The members will appear here. Stop keeps the best found so far.
      </p>
    </div>
  </section>
</template>

<style scoped>
.panel {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

.aside {
  margin-left: 6px;
  color: var(--muted);
  font-weight: 400;
}

.placeholder h3 {
  color: var(--text);
  font-size: var(--size-lead);
}

.mark {
  --accent: var(--vertex);
  width: 48px;
}

.failed {
  color: var(--danger);
}

.body {
  display: flex;
  flex-direction: column;
  overflow-y: auto;
}

.summary {
  padding: var(--gutter) var(--gutter) 12px;
}

.rest {
  flex: 1 0 0;
  min-height: 140px;
  border-top: 1px solid var(--line);
}
</style>
