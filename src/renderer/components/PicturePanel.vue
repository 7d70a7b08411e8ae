<script setup lang="ts">
import { ChartBar, ChartColumn, CircleAlert, Grid3x3, Loader, Waypoints } from '@lucide/vue'
import { computed } from 'vue'
import { caption } from '../picture/caption'
import { usePicture } from '../stores/picture'
import { useRuns } from '../stores/runs'
import ComparisonView from './ComparisonView.vue'
import MatrixView from './MatrixView.vue'
import NetworkView from './NetworkView.vue'
import StructureView from './StructureView.vue'

const [picture, runs] = [usePicture(), useRuns()]

const VIEWS = {
  network: { label: 'Network', icon: Waypoints, component: NetworkView },
  matrix: { label: 'Matrix', icon: Grid3x3, component: MatrixView },
}

const tabs = computed(() => ({
  ...VIEWS,
  structure: { label: 'Structure', icon: ChartColumn },
  ...(runs.selected?.kind === 'compare' && { comparison: { label: 'Comparison', icon: ChartBar } }),
}))

const legend = computed(() => {
  const { vertices = [], edges } = picture.scene?.picture ?? {}
  const members = vertices.some(({ member }) => member)
  return {
    members,
    others: members && (picture.tab === 'structure' || vertices.some(({ member }) => !member)),
    negative: picture.tab !== 'structure' && edges?.weight.some((weight) => weight < 0),
  }
})
</script>

<template>
  <section class="panel" aria-label="Picture" :aria-busy="picture.busy">
    <header class="panel-head">
      <div class="views" role="radiogroup" aria-label="View">
        <label v-for="(tab, name) in tabs" :key="name" class="row">
          <input v-model="picture.tab" type="radio" name="view" :value="name" />
          <component :is="tab?.icon" /> {{ tab?.label }}
        </label>
      </div>
      <ul v-if="picture.tab !== 'comparison'" class="legend row hint" aria-label="Legend">
        <li v-if="legend.members" class="key">Subgraph</li>
        <li v-if="legend.others" class="key others">
          {{ picture.tab === 'structure' ? 'All vertices' : 'Others' }}
        </li>
        <li
          v-if="legend.negative"
          class="key negative"
          :class="{ 'line dashed': picture.tab === 'network' }"
        >
          Negative
        </li>
      </ul>
    </header>
    <template v-if="picture.tab === 'comparison'">
      <ComparisonView v-if="runs.selected" :run="runs.selected" />
    </template>
    <template v-else-if="picture.tab === 'structure'">
      <StructureView v-if="picture.wish" :subject="picture.wish" />
    </template>
    <template v-else>
      <div class="view">
        <component :is="VIEWS[picture.tab].component" v-if="picture.scene" :scene="picture.scene" />
        <div v-if="picture.outdated" class="cover placeholder belated">
          <Loader class="spinning" /> Drawing…
        </div>
        <div v-else-if="picture.failure" class="cover placeholder" role="alert">
          <CircleAlert /> The picture could not be drawn. {{ picture.failure }}
        </div>
      </div>
      <p class="caption hint">
        {{ picture.scene && caption(picture.scene, picture.tab) }}
      </p>
    </template>
  </section>
</template>

<style scoped>
.panel {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  background: var(--canvas);
}

.views {
  display: flex;
  padding: 2px;
  border-radius: calc(var(--radius) + 2px);
  background: var(--hover);
}

.views label {
  position: relative;
  gap: 6px;
  height: 26px;
  padding: 0 10px;
  border-radius: var(--radius);
  color: var(--muted);
  font-weight: 500;
}

.views input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  border-radius: inherit;
  appearance: none;
  outline-offset: 0;
}

.views label:has(:checked) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--line);
  color: var(--text);
}

@media (width < 1240px) {
  .views svg,
  .views:has(> :nth-child(4)) + .legend.row {
    display: none;
  }
}

.legend.row {
  overflow: hidden;
  max-height: 100%;
  flex-wrap: wrap;
  justify-content: end;
  gap: 0 14px;
  white-space: nowrap;
}

.others {
  --ink: var(--vertex);
}

.negative {
  --ink: var(--opposite);
}

.view {
  position: relative;
  overflow: hidden;
}

.cover {
  position: absolute;
  inset: 0;
  background: color-mix(in srgb, var(--canvas) 85%, transparent);
}

.caption {
  padding: 0 var(--gutter) 8px;
}
</style>
