<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { countOf, formatCount } from '../../../report/figures'
import { runFigures } from '../../runs/run-figures'
import { resultOf, type WatchedRun } from '../../runs/watched-run'
import { useFigure } from '../../stores/images'
import { useWorkspace } from '../../stores/workspace'
import RunChart from '../charts/RunChart.vue'
import LegendKey from '../common/LegendKey.vue'

const props = defineProps<{ run: WatchedRun }>()
const workspace = useWorkspace()

const figures = computed(() => runFigures(props.run))
const result = computed(() => resultOf(props.run))
const tree = computed(() => (result.value ?? props.run.progress?.solve)?.tree)

/** A run that was over as soon as it began has nothing to chart. */
const LEAST_CHARTED_SECONDS = 0.02
const hasCourse = computed(() => {
  const { timeline } = props.run
  if (timeline.length === 0) return false
  return !result.value || result.value.seconds - timeline[0].seconds >= LEAST_CHARTED_SECONDS
})

const sheet = useTemplateRef('sheet')
useFigure(
  () => 'Progress chart',
  computed(() => (hasCourse.value ? sheet.value : null)),
)
</script>

<template>
  <div ref="sheet" class="stack">
    <div class="figures">
      <dl>
        <div>
          <dt class="hint">
            <LegendKey sign="line">{{ workspace.weighted ? 'Weight' : 'Edges' }}</LegendKey>
          </dt>
          <dd class="selectable">{{ figures.weight }}</dd>
        </div>
        <div>
          <dt class="hint" title="No subgraph of this size holds more">
            <LegendKey sign="dashed" ink="opposite">Bound</LegendKey>
          </dt>
          <dd class="selectable">{{ figures.bound }}</dd>
        </div>
        <div>
          <dt class="hint" title="How far below the bound the subgraph is">Gap</dt>
          <dd class="selectable">{{ figures.gap }}</dd>
        </div>
      </dl>
      <p
        v-if="tree"
        class="hint"
        title="A node is one case of the exact search. The open ones still wait."
      >
        {{ countOf(tree.nodes, 'node') }} examined, {{ formatCount(tree.open) }} open
      </p>
    </div>
    <RunChart v-if="hasCourse" :timeline="run.timeline" />
  </div>
</template>

<style scoped>
.figures {
  padding: 8px 12px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--canvas);
  font-variant-numeric: tabular-nums;
}

dl {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 12px;
}

dl div {
  flex: 1;
  min-width: max-content;
}

dt {
  display: flex;
}

dd {
  font-size: var(--size-lead);
  font-weight: 600;
}

p {
  margin-top: 6px;
  padding-top: 6px;
  border-top: 1px solid var(--line);
}
</style>
