<script setup lang="ts">
import { ChevronDown, Loader, Save } from '@lucide/vue'
import { computed } from 'vue'
import type { OpenGraph } from '../../../preload/contract'
import { formatLabel } from '../../../read/format-table'
import { formatCount, formatWeight } from '../../../report/figures'
import { bridge } from '../../bridge'
import { inWindowTerms } from '../../reading/hints'
import { useNotice } from '../../stores/notice'
import { useWorkspace } from '../../stores/workspace'
import FoldOut from '../common/FoldOut.vue'
import MenuButton, { type MenuGroup } from '../common/MenuButton.vue'

const props = defineProps<{ graph: OpenGraph }>()
const [workspace, notice] = [useWorkspace(), useNotice()]

const facts = computed(() => {
  const { format, vertices, edges, weighted, totalWeight } = props.graph.summary
  return {
    Format: formatLabel(format),
    Vertices: formatCount(vertices),
    Edges: formatCount(edges),
    ...(weighted ? { 'Total weight': formatWeight(totalWeight) } : { Weights: 'None' }),
  }
})

const projectState = computed(() => {
  const { name, unsaved } = workspace.project
  return unsaved ? `Unsaved changes to ${name}` : `Saved as ${name}`
})

const sampleItem = ({ title, index }: { title: string; index: number }): MenuGroup['items'][0] => ({
  label: title,
  act: () => bridge.openSample(index),
})

const sources = computed<MenuGroup[]>(() => [
  {
    items: [
      { label: 'Open a file…', act: () => bridge.chooseFile() },
      { label: 'Open a project…', act: () => bridge.chooseProject() },
      { label: 'Open with preview…', act: () => bridge.chooseFileToReview() },
      { label: 'Verify a certificate…', act: () => bridge.verifyCertificate() },
    ],
  },
  {
    title: 'Recent files',
    items: workspace.catalogue.recentFiles.map(({ name }, index) => ({
      label: name,
      act: () => bridge.openRecentFile(index),
    })),
  },
  { title: 'Samples', items: workspace.samples.general.map(sampleItem) },
  { title: 'From the paper', items: workspace.samples.fromPaper.map(sampleItem) },
])
</script>

<template>
  <section class="facts" aria-label="Graph">
    <header class="panel-head">
      <h1 class="clipped" :title="graph.fileName">{{ graph.sample?.title ?? graph.fileName }}</h1>
      <button
        class="button quiet icon save"
        :title="workspace.project.unsaved ? 'Save project: it has unsaved work' : 'Save project'"
        aria-label="Save project"
        :disabled="workspace.project.saving"
        @click="notice.followExport(bridge.saveProject())"
      >
        <Loader v-if="workspace.project.saving" class="spinning" />
        <Save v-else />
        <i v-if="workspace.project.unsaved" />
      </button>
      <MenuButton :groups="sources">Open <ChevronDown /></MenuButton>
    </header>
    <div class="body stack">
      <p v-if="graph.sample" class="hint">
        {{ graph.sample.description }}<br />{{ graph.sample.credit }}.
      </p>
      <dl class="stack tight">
        <div v-for="(value, name) in facts" :key="name" class="row spread">
          <dt>{{ name }}</dt>
          <dd class="number selectable">{{ value }}</dd>
        </div>
      </dl>
      <FoldOut
        v-if="graph.summary.notes.length > 0"
        title="Import notes"
        :aside="formatCount(graph.summary.notes.length)"
        open
      >
        <ul class="notes stack tight">
          <li v-for="note in graph.summary.notes" :key="note" class="hint selectable">
            {{ inWindowTerms(note) }}
          </li>
        </ul>
      </FoldOut>
      <p v-if="graph.hasSource" class="row spread">
        <button class="link" @click="bridge.reviewReading('open')">Reading options…</button>
        <span v-if="Object.keys(graph.reading).length > 0" class="hint">Changed</span>
      </p>
      <p v-if="workspace.project.name" class="hint clipped" :title="projectState">
        {{ projectState }}
      </p>
    </div>
  </section>
</template>

<style scoped>
/* So that the head stays in view while the whole column scrolls. */
.facts {
  display: contents;
}

header {
  position: sticky;
  top: 0;
  z-index: 2;
}

.body {
  padding: var(--gutter);
}

.save {
  position: relative;
  margin: 0 -4px 0 auto;
}

.save i {
  position: absolute;
  inset: 3px 2px auto auto;
  width: 10px;
  height: 10px;
  border: 2px solid var(--surface);
  border-radius: 50%;
  background: var(--opposite);
}

dt {
  color: var(--muted);
}

dd,
.link {
  font-weight: 500;
}
</style>
