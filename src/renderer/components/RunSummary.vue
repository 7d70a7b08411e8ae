<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue'
import { computed } from 'vue'
import { describeProof, formatWeight, verdict } from '../../report/wording'
import { PHASE_LABELS, runFigures } from '../run-figures'
import type { WatchedRun } from '../stores/runs'
import { useWorkspace } from '../stores/workspace'
import FoldOut from './FoldOut.vue'
import RelaxationDetails from './RelaxationDetails.vue'
import RunChart from './RunChart.vue'

const props = defineProps<{ run: WatchedRun; vertices: number }>()
const workspace = useWorkspace()

const figures = computed(() => runFigures(props.run))
const result = computed(() => {
  const { state } = props.run
  return state.status === 'finished' ? state.result : undefined
})
const words = computed(() => result.value && verdict(result.value, workspace.weighted))
const elapsed = computed(() => props.run.progress?.seconds ?? 0)

/** A run that was over as soon as it began has nothing to chart. */
const LEAST_CHARTED_SECONDS = 0.02
const hasCourse = computed(() => {
  const { timeline } = props.run
  if (timeline.length === 0) return false
  return !result.value || result.value.seconds - timeline[0].seconds >= LEAST_CHARTED_SECONDS
})

const activity = computed(() => {
  const { kind, state, progress } = props.run
  if (state.status === 'stopping') return 'Stopping…'
  if (kind === 'compare') return 'Comparing the relaxations…'
  return progress && 'phase' in progress ? `${PHASE_LABELS[progress.phase]}…` : 'Starting…'
})
</script>

<template>
  <div class="stack">
    <div role="status" aria-label="Verdict" class="stack tight">
      <h3 class="row" :class="{ proved: result?.status === 'optimal' }">
        <BadgeCheck v-if="result?.status === 'optimal'" />
        {{ words?.headline ?? activity }}
      </h3>
      <div v-if="words" class="sentences selectable">
        <p v-for="sentence in words.sentences" :key="sentence">{{ sentence }}</p>
      </div>
    </div>
    <div v-if="!result" class="stack tight">
      <progress :value="elapsed" :max="run.settings.timeLimit" aria-label="Time used" />
      <p class="hint elapsed">
        {{ elapsed.toFixed(1) }} of at most {{ formatWeight(run.settings.timeLimit) }} seconds
      </p>
    </div>

    <dl class="figures">
      <div>
        <dt class="hint key line">{{ workspace.weighted ? 'Weight' : 'Edges' }}</dt>
        <dd class="selectable">{{ figures.weight }}</dd>
      </div>
      <div>
        <dt class="hint key line dashed" title="No subgraph of this size holds more">Bound</dt>
        <dd class="selectable">{{ figures.bound }}</dd>
      </div>
      <div>
        <dt class="hint" title="How far below the bound the subgraph is">Gap</dt>
        <dd class="selectable">{{ figures.gap }}</dd>
      </div>
    </dl>
    <RunChart v-if="hasCourse" :timeline="run.timeline" />

    <template v-if="result">
      <ul v-if="result.notes.length > 0" class="notes stack tight">
        <li v-for="note in result.notes" :key="note" class="hint selectable">{{ note }}</li>
      </ul>
      <FoldOut title="How the bound was proved">
        <p class="hint selectable">{{ describeProof(result, vertices) }}</p>
        <RelaxationDetails v-if="result.relaxation" :relaxation="result.relaxation" />
      </FoldOut>
    </template>
  </div>
</template>

<style scoped>
h3 {
  font-size: var(--size-title);
  line-height: 1.25;
  letter-spacing: -0.015em;
}

/* After what was found and what was proved comes only commentary. */
.sentences p:nth-child(n + 3) {
  margin-top: 4px;
  color: var(--muted);
  font-size: var(--size-small);
}

.proved {
  color: var(--accent);
}

h3 svg.lucide {
  width: 22px;
  height: 22px;
}

.elapsed,
dd {
  font-variant-numeric: tabular-nums;
}

.figures {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 12px;
  padding: 8px 12px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--canvas);
}

.figures div {
  flex: 1;
  min-width: max-content;
}

dd {
  font-size: var(--size-lead);
  font-weight: 600;
}
</style>
