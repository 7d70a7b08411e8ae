<script setup lang="ts">
import {
  Blend,
  ChartBar,
  ChartColumn,
  ChartLine,
  CircleQuestionMark,
  Grid3x3,
  Waypoints,
} from '@lucide/vue'
import { computed } from 'vue'
import { usePicture } from '../../stores/picture'
import { useRuns } from '../../stores/runs'
import { useTabs } from '../../stores/tabs'
import { useWorkspace } from '../../stores/workspace'
import SegmentedChoice from '../common/SegmentedChoice.vue'
import VertexSearch from '../vertices/VertexSearch.vue'
import ComparisonView from './ComparisonView.vue'
import OverlapView from './OverlapView.vue'
import PictureView from './PictureView.vue'
import StructureView from './StructureView.vue'
import SweepView from './SweepView.vue'

const [workspace, picture, runs, tabs] = [useWorkspace(), usePicture(), useRuns(), useTabs()]

const TABS = {
  network: { label: 'Network', icon: Waypoints },
  matrix: { label: 'Matrix', icon: Grid3x3 },
  structure: { label: 'Structure', icon: ChartColumn },
  comparison: { label: 'Comparison', icon: ChartBar },
  sweep: { label: 'Sweep', icon: ChartLine },
  overlap: { label: 'Overlap', icon: Blend },
}

const choices = computed(() => tabs.available.map((name) => ({ name, ...TABS[name] })))
</script>

<template>
  <section class="panel headed" aria-label="Picture" :aria-busy="picture.busy">
    <header class="panel-head">
      <SegmentedChoice v-model="tabs.current" class="tabs" label="View" :choices="choices" />
      <VertexSearch v-if="picture.wish" class="search" :subject="picture.wish" />
      <button
        class="button quiet icon"
        title="Help (F1)"
        aria-label="Help"
        @click="workspace.helpOpen = true"
      >
        <CircleQuestionMark />
      </button>
    </header>
    <PictureView
      v-if="tabs.current === 'network' || tabs.current === 'matrix'"
      :view="tabs.current"
    />
    <template v-else-if="tabs.current === 'structure'">
      <StructureView v-if="picture.wish" :subject="picture.wish" />
    </template>
    <template v-else-if="runs.selected">
      <ComparisonView v-if="tabs.current === 'comparison'" :run="runs.selected" />
      <SweepView v-else-if="tabs.current === 'sweep'" :run="runs.selected" />
      <OverlapView v-else :run="runs.selected" />
    </template>
  </section>
</template>

<style scoped>
.panel {
  container-type: inline-size;
  background: var(--canvas);
}

.search {
  flex: 0 1 200px;
  margin-left: auto;
}

@container (width < 720px) {
  .tabs:has(> :nth-child(4)) :deep(label:not(:has(:checked)) .words) {
    display: none;
  }
}

@container (width < 520px) {
  .tabs :deep(.words) {
    display: none;
  }
}
</style>
