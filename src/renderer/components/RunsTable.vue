<script setup lang="ts">
import { Square } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { formatCount } from '../../report/wording'
import { relaxationTag, runFigures } from '../run-figures'
import { isLive, useRuns } from '../stores/runs'
import { useWorkspace } from '../stores/workspace'
import RunStatus from './RunStatus.vue'

const [runs, workspace] = [useRuns(), useWorkspace()]
const body = useTemplateRef('body')

const rows = computed(() => runs.all.map((run) => ({ run, ...runFigures(run) })).reverse())

function select(number: number): void {
  if (number >= 1 && number <= runs.all.length) runs.selectedNumber = number
}

watch(
  () => runs.selectedNumber,
  () => {
    const row = body.value?.querySelector<HTMLElement>('[aria-selected=true]')
    row?.scrollIntoView({ block: 'nearest' })
    if (document.activeElement?.parentElement === body.value) row?.focus()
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
          <th class="optional">Relaxation</th>
          <th class="number">{{ workspace.weighted ? 'Weight' : 'Edges' }}</th>
          <th class="number">Bound</th>
          <th class="number">Gap</th>
          <th class="number optional">Time</th>
          <th class="status">Status</th>
        </tr>
      </thead>
      <tbody
        ref="body"
        @keydown.up.prevent="select(runs.selectedNumber + 1)"
        @keydown.down.prevent="select(runs.selectedNumber - 1)"
      >
        <tr
          v-for="{ run, weight, bound, gap, time } in rows"
          :key="run.number"
          :aria-selected="run.number === runs.selectedNumber"
          :tabindex="run.number === runs.selectedNumber ? 0 : -1"
          @click="select(run.number)"
        >
          <td>{{ run.number }}</td>
          <td class="number">{{ formatCount(run.settings.k) }}</td>
          <td class="optional">{{ relaxationTag(run) }}</td>
          <td class="number">{{ weight }}</td>
          <td class="number">{{ bound }}</td>
          <td class="number">{{ gap }}</td>
          <td class="number optional">{{ time }}</td>
          <td class="status">
            <div class="row spread">
              <RunStatus :run="run" />
              <button
                v-if="isLive(run)"
                class="button stop"
                :aria-label="`Stop run ${run.number}`"
                @click.stop="runs.stop(run)"
              >
                <Square fill="currentColor" /> <span class="words">Stop</span>
              </button>
            </div>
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

.optional:not(.number),
.status {
  padding-left: 24px;
}

th.status {
  width: 188px;
}

tbody tr {
  outline-offset: -2px;
}

tbody tr[aria-selected='true'] {
  background: var(--accent-wash);
  box-shadow: inset 2px 0 var(--accent);
}

.button.stop {
  height: 22px;
  padding: 0 7px;
  font-size: var(--size-small);
}

.stop svg.lucide {
  width: 9px;
  height: 9px;
}

@container (width < 680px) {
  .optional {
    display: none;
  }
}

@container (width < 540px) {
  th.status {
    width: 88px;
  }

  .status :deep(.words) {
    display: none;
  }
}
</style>
