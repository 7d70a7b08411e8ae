<script setup lang="ts">
import { Square, Trash2 } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { listedFigures, methodTag } from '../../runs/run-figures'
import { isLive } from '../../runs/watched-run'
import { useRuns } from '../../stores/runs'
import { useWorkspace } from '../../stores/workspace'
import RunStatus from './RunStatus.vue'

const [runs, workspace] = [useRuns(), useWorkspace()]
const body = useTemplateRef('body')

const rows = computed(() => runs.all.map((run) => ({ run, ...listedFigures(run) })).reverse())

function step(by: number): void {
  const next = runs.all[runs.all.findIndex(({ number }) => number === runs.selectedNumber) + by]
  if (next) runs.select(next.number)
}

/** A deleted row takes the focus with it, which goes on to the row that is selected next. */
let heldFocus = false
watch(
  () => runs.selectedNumber,
  () => (heldFocus = body.value?.contains(document.activeElement) === true),
  { flush: 'sync' },
)
watch(
  () => runs.selectedNumber,
  () => {
    const row = body.value?.querySelector<HTMLElement>('[aria-selected=true]')
    row?.scrollIntoView({ block: 'nearest' })
    if (heldFocus) row?.focus()
  },
  { flush: 'post' },
)
</script>

<template>
  <section class="list" aria-label="Runs">
    <p v-if="rows.length === 0" class="placeholder">Your runs will line up here, for comparison.</p>
    <table v-else role="grid" aria-label="Runs">
      <thead>
        <tr>
          <th>Run</th>
          <th class="number">k</th>
          <th class="method">Method</th>
          <th class="number">{{ workspace.weighted ? 'Weight' : 'Edges' }}</th>
          <th class="number bound">Bound</th>
          <th class="number">Gap</th>
          <th class="number time">Time</th>
          <th class="status">Status</th>
          <th class="delete"><span class="unseen">Delete</span></th>
        </tr>
      </thead>
      <tbody ref="body" @keydown.up.prevent="step(1)" @keydown.down.prevent="step(-1)">
        <tr
          v-for="{ run, k, weight, bound, gap, time } in rows"
          :key="run.number"
          :aria-selected="run.number === runs.selectedNumber"
          :tabindex="run.number === runs.selectedNumber ? 0 : -1"
          @click="runs.select(run.number)"
          @keydown.delete.prevent="runs.remove(run)"
        >
          <td>{{ run.number }}</td>
          <td class="number">{{ k }}</td>
          <td class="method clipped" :title="methodTag(run)">{{ methodTag(run) }}</td>
          <td class="number">{{ weight }}</td>
          <td class="number bound">{{ bound }}</td>
          <td class="number">{{ gap }}</td>
          <td class="number time">{{ time }}</td>
          <td class="status">
            <div class="row spread">
              <RunStatus :run="run" />
              <button
                v-if="isLive(run)"
                class="button small stop"
                :aria-label="`Stop run ${run.number}`"
                @click.stop="runs.stop(run)"
              >
                <Square fill="currentColor" /> <span class="words">Stop</span>
              </button>
            </div>
          </td>
          <td class="delete">
            <button
              class="button quiet small icon"
              title="Delete (Del)"
              :aria-label="`Delete run ${run.number}`"
              :tabindex="run.number === runs.selectedNumber ? 0 : -1"
              @click.stop="runs.remove(run)"
            >
              <Trash2 />
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.list {
  container-type: inline-size;
  overflow: auto;
  scroll-padding-top: 32px;
}

td {
  height: 30px;
  font-variant-numeric: tabular-nums;
}

th:first-child {
  width: 48px;
}

.method,
.status {
  padding-left: 16px;
}

/* It gives way to the figures, but never goes: it tells which runs had conditions. */
.method {
  width: 25%;
  max-width: 0;
}

th.status {
  width: 164px;
}

:is(th, td).delete {
  width: 32px;
  padding: 0 8px 0 0;
}

.delete .button {
  display: flex;
}

tr:not(:hover, [aria-selected='true']) .delete .button {
  opacity: 0;
}

@container (width < 720px) {
  .time {
    display: none;
  }
}

@container (width < 640px) {
  th.status {
    width: 88px;
  }

  .status :deep(.words) {
    display: none;
  }
}

@container (width < 520px) {
  .bound {
    display: none;
  }

  th.status {
    width: 0;
  }
}
</style>
