<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { seriesLegend } from '../../../drawing/charts/series'
import { formatCount } from '../../../report/figures'
import { SWEEP_MEASURES, densityDrops, sweepValues } from '../../../report/sweep-figures'
import { measureLabel } from '../../../report/sweep-wording'
import { isLive, rangeOf, sizeOf, stepsOf, type WatchedRun } from '../../runs/watched-run'
import { useForm } from '../../stores/form'
import { useFigure } from '../../stores/images'
import { useRuns } from '../../stores/runs'
import { useWorkspace } from '../../stores/workspace'
import SweepChart from '../charts/SweepChart.vue'
import LegendList from '../common/LegendList.vue'
import WaitingNote from '../common/WaitingNote.vue'
import { useSize } from '../common/use-size'
import PictureView from './PictureView.vue'
import SweepLandmarks from './SweepLandmarks.vue'

const props = defineProps<{ run: WatchedRun }>()
const [workspace, runs, form] = [useWorkspace(), useRuns(), useForm()]

/** In a smaller view the charts get all the room, and the subgraph is under Network. */
const LEAST_SHARED = { width: 600, height: 500 }

const size = useSize(useTemplateRef('view'))
const roomy = computed(
  () =>
    !size.value ||
    (size.value.width >= LEAST_SHARED.width && size.value.height >= LEAST_SHARED.height),
)
useFigure(() => 'Sweep chart', useTemplateRef('sheet'))

const points = computed(() =>
  isLive(props.run)
    ? (props.run.progress?.steps?.points ?? [])
    : stepsOf(props.run).map(({ result }) => result),
)
const sizes = computed(() => points.value.map(({ k }) => k))
const drops = computed(() =>
  isLive(props.run) ? [] : densityDrops(points.value).map(({ k }) => k),
)

/** Choosing k is what a sweep is for, so the form takes it too. */
function choose(k: number | undefined): void {
  if (k === undefined || isLive(props.run)) return
  runs.select(props.run.number, k)
  form.typed.k = String(k)
}

function press(event: KeyboardEvent): void {
  const at = sizes.value.indexOf(sizeOf(props.run))
  const targets: Record<string, number | undefined> = {
    ArrowLeft: at - 1,
    ArrowDown: at - 1,
    ArrowRight: at + 1,
    ArrowUp: at + 1,
    Home: 0,
    End: sizes.value.length - 1,
  }
  const target = targets[event.key]
  if (target === undefined) return
  event.preventDefault()
  choose(sizes.value[target])
}
</script>

<template>
  <section ref="view" class="sweep" :class="{ roomy }" aria-label="Sweep">
    <div v-if="points.length > 0" ref="sheet" class="sheet">
      <div class="head row spread">
        <h2>
          <template v-if="run.k">k = {{ formatCount(run.k) }}</template>
          <template v-else>Sweeping…</template>
          <span v-if="run.k" class="hint" data-untraced>Click a chart to choose another.</span>
        </h2>
        <LegendList :keys="seriesLegend('Found')" />
      </div>
      <SweepLandmarks v-if="!isLive(run)" :points="points" @choose="choose" />
      <div
        class="charts"
        role="slider"
        tabindex="0"
        aria-label="The size shown, k"
        :aria-disabled="isLive(run)"
        :aria-valuemin="sizes[0]"
        :aria-valuemax="sizes[sizes.length - 1]"
        :aria-valuenow="sizeOf(run)"
        @keydown="press"
      >
        <SweepChart
          v-for="(_, name) in SWEEP_MEASURES"
          :key="name"
          :title="measureLabel(name, workspace.weighted)"
          :values="sweepValues(points, name)"
          :sizes="(isLive(run) && rangeOf(run)) || sizes"
          :drops="drops"
          :chosen="run.k"
          @choose="choose"
        />
      </div>
    </div>
    <WaitingNote v-else-if="isLive(run)">Waiting for the first size…</WaitingNote>
    <p v-else class="placeholder">The sweep ended before any size had a result.</p>
    <PictureView v-if="roomy && points.length > 0" view="network" />
  </section>
</template>

<style scoped>
.sweep {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  overflow-y: auto;
}

.roomy:has(.sheet) {
  grid-template-rows: clamp(224px, 39%, 340px) minmax(0, 1fr);
  overflow: hidden;
}

.sheet {
  display: flex;
  flex-direction: column;
  gap: 4px;
  padding: 10px var(--gutter) 4px;
}

.head {
  flex-wrap: wrap;
  row-gap: 0;
}

h2 .hint {
  margin-left: 8px;
  font-weight: 400;
}

.charts {
  display: grid;
  flex: 1;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-rows: minmax(104px, 1fr);
  gap: 8px;
  border-radius: var(--radius);
}

.roomy .charts {
  grid-auto-flow: column;
}
</style>
