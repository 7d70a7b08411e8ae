<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { groupInk } from '../../../drawing/inks'
import { formatCount } from '../../../report/figures'
import { groupNumber, listedFigures } from '../../runs/run-figures'
import { rangeOf } from '../../runs/watched-run'
import { useRuns } from '../../stores/runs'
import { useWorkspace } from '../../stores/workspace'
import BrandMark from '../common/BrandMark.vue'
import ExportMenu from '../common/ExportMenu.vue'
import LegendKey from '../common/LegendKey.vue'
import VertexLists from '../vertices/VertexLists.vue'
import RunSummary from './RunSummary.vue'

defineProps<{ vertices: number }>()
const [workspace, runs] = [useWorkspace(), useRuns()]

const run = computed(() => runs.selected)
const group = computed(() => run.value && groupNumber(run.value))
</script>

<template>
  <section class="headed" aria-label="Result">
    <header class="panel-head">
      <h2 v-if="run" class="clipped">
        Run {{ run.number }}
        <span class="aside">k = {{ run.k ? formatCount(run.k) : listedFigures(run).k }}</span>
        <LegendKey v-if="group" class="aside" :ink="groupInk(group - 1)"
          >Group {{ group }}</LegendKey
        >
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
      <button class="link" @click="workspace.helpOpen = true">How to read a result</button>
    </div>
    <div v-else-if="run.state.status === 'failed'" class="placeholder" role="alert">
      <CircleAlert class="failed" />
      <h3>This run failed</h3>
      <p class="selectable">{{ run.state.message }}</p>
    </div>
    <div v-else class="body">
      <RunSummary class="summary" :run="run" :vertices="vertices" />
      <VertexLists v-if="run.shown" class="rest" :run="run" />
      <p v-else class="rest placeholder">
        {{
          rangeOf(run)
            ? 'When the sweep ends, choose a size to see its members.'
            : 'The members will appear here.'
        }}
        Stop keeps the best found so far.
      </p>
    </div>
  </section>
</template>

<style scoped>
.aside {
  margin-left: 6px;
  color: var(--muted);
  font-weight: 400;
}

.aside + .aside {
  margin-left: 12px;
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
  min-height: 200px;
  border-top: 1px solid var(--line);
}
</style>
