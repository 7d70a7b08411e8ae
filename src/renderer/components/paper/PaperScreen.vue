<script setup lang="ts">
import { ArrowLeft, RotateCw, Square } from '@lucide/vue'
import { computed, onMounted, useTemplateRef } from 'vue'
import { formatSeconds } from '../../../report/figures'
import { PAPER_CITATION, paperVerdict } from '../../../report/paper-findings'
import type { PaperResults } from '../../../solver/paper/results'
import { bridge } from '../../bridge'
import { usePaper } from '../../stores/paper'
import ExportMenu from '../common/ExportMenu.vue'
import PaperFindings from './PaperFindings.vue'

const paper = usePaper()

const NO_RESULTS: PaperResults = { instances: [], complete: false, seconds: 0 }

const results = computed(() =>
  paper.state.status === 'finished' ? paper.state.results : NO_RESULTS,
)
const running = computed(() => paper.state.status === 'running')

const words = computed(() => {
  const { state } = paper
  if (state.status === 'failed') return { headline: 'The rerun failed', text: state.message }
  if (state.status !== 'finished') {
    const text = 'Thicket generates each of the paper’s instances and solves every model on it.'
    return { headline: 'Rerunning the experiments…', text }
  }
  const { headline, sentences } = paperVerdict(state.results)
  return {
    headline,
    text: `${sentences.join(' ')} It took ${formatSeconds(state.results.seconds)}.`,
  }
})

const page = useTemplateRef('page')
onMounted(() => page.value?.focus())

function press(event: MouseEvent): void {
  // The second click of a double click would undo the first.
  if (event.detail <= 1) void (running.value ? bridge.stopPaper() : bridge.rerunPaper())
}
</script>

<template>
  <main class="paper">
    <header class="panel-head">
      <div class="row">
        <button class="button" @click="paper.shown = false"><ArrowLeft /> Back</button>
        <h1>The paper, rerun</h1>
      </div>
      <div class="row">
        <button class="button" @click="press">
          <template v-if="running"><Square class="stop" fill="currentColor" /> Stop</template>
          <template v-else><RotateCw /> Run again</template>
        </button>
        <ExportMenu :kinds="paper.exportable" @choose="paper.exportAs" />
      </div>
    </header>
    <div ref="page" class="page" tabindex="-1">
      <div class="sheet stack">
        <div class="stack tight">
          <p class="hint selectable">{{ PAPER_CITATION }}</p>
          <div role="status" aria-label="Verdict" class="stack tight">
            <h2>{{ words.headline }}</h2>
            <p class="selectable">{{ words.text }}</p>
          </div>
          <div v-if="paper.state.status === 'running'" class="row">
            <progress
              :value="paper.state.done"
              :max="paper.state.total"
              aria-label="Instances done"
            />
            <span class="hint number"
              >{{ paper.state.done }} of {{ paper.state.total }} instances</span
            >
          </div>
        </div>
        <PaperFindings :results="results" />
      </div>
    </div>
  </main>
</template>

<style scoped>
.paper {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
  background: var(--canvas);
}

h1 {
  margin-left: 8px;
}

svg.lucide.stop {
  width: 12px;
  height: 12px;
}

.page {
  overflow-y: auto;
  outline: none;
  scrollbar-gutter: stable;
}

.sheet.stack {
  gap: 24px;
  max-width: 1040px;
  margin: auto;
  padding: 24px;
}

h2 {
  font-size: var(--size-title);
  letter-spacing: -0.015em;
}
</style>
