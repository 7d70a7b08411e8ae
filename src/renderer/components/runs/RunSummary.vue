<script setup lang="ts">
import { BadgeCheck, Layers } from '@lucide/vue'
import { computed } from 'vue'
import { formatCount } from '../../../report/figures'
import { describeProof } from '../../../report/proof-wording'
import { verdict } from '../../../report/wording'
import { KINDS, PHASE_LABELS } from '../../runs/run-figures'
import { rangeOf, resultOf, type WatchedRun } from '../../runs/watched-run'
import { useForm } from '../../stores/form'
import { useWorkspace } from '../../stores/workspace'
import FoldOut from '../common/FoldOut.vue'
import RelaxationDetails from './RelaxationDetails.vue'
import RunFigures from './RunFigures.vue'
import RunProgress from './RunProgress.vue'

const props = defineProps<{ run: WatchedRun; vertices: number }>()
const [workspace, form] = [useWorkspace(), useForm()]

const result = computed(() => resultOf(props.run))
const words = computed(() => result.value && verdict(result.value, workspace.weighted))

const activity = computed(() => {
  const { question, state, progress } = props.run
  if (state.status === 'stopping') return 'Stopping…'
  const phase = progress?.solve ? PHASE_LABELS[progress.solve.phase] : 'Starting'
  return `${KINDS[question.kind].activity ?? phase}…`
})
</script>

<template>
  <div class="stack">
    <div role="status" aria-label="Verdict" class="stack tight">
      <h3 class="headline row" :class="{ proved: result?.status === 'optimal' }">
        <BadgeCheck v-if="result?.status === 'optimal'" />
        {{ words?.headline ?? activity }}
      </h3>
      <div v-if="words" class="sentences selectable">
        <p v-for="sentence in words.sentences" :key="sentence">{{ sentence }}</p>
      </div>
    </div>
    <RunProgress v-if="!result" :run="run" />
    <RunFigures v-if="result || !rangeOf(run)" :run="run" />

    <template v-if="result">
      <div class="actions row">
        <button
          v-if="form.hasGap"
          class="button"
          title="Search on until the gap is closed, or you stop it"
          @click="form.prove"
        >
          <BadgeCheck /> Prove optimal
        </button>
        <button
          class="button"
          title="Find the densest group that shares no vertex with this one or those before it. Its size is the k on the left."
          @click="form.startNextGroup"
        >
          <Layers /> Next group
          <template v-if="!form.faults.k && form.settings.k !== result.k"
            >of {{ formatCount(form.settings.k) }}</template
          >
        </button>
      </div>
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
/* After what was found and what was proved comes only commentary. */
.sentences p:nth-child(n + 3) {
  margin-top: 4px;
  color: var(--muted);
  font-size: var(--size-small);
}

.proved {
  color: var(--accent);
}

.actions {
  flex-wrap: wrap;
}

.actions .button {
  flex: auto;
}
</style>
