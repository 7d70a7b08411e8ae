<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { pictureLegend } from '../../../drawing/network/looks'
import { LAYOUTS } from '../../../drawing/network/network'
import type { View } from '../../../preload/contract'
import { countOf } from '../../../report/figures'
import { caption } from '../../picture/caption'
import { useFigure } from '../../stores/images'
import { usePicture } from '../../stores/picture'
import { useSelection } from '../../stores/selection'
import FailureNote from '../common/FailureNote.vue'
import LegendList from '../common/LegendList.vue'
import WaitingNote from '../common/WaitingNote.vue'
import VertexCard from '../vertices/VertexCard.vue'
import MatrixView from './MatrixView.vue'
import NetworkView from './NetworkView.vue'

const props = defineProps<{ view: View }>()
const [picture, selection] = [usePicture(), useSelection()]

const VIEWS = {
  network: { title: 'Network', component: NetworkView },
  matrix: { title: 'Matrix', component: MatrixView },
}

const frame = useTemplateRef('frame')
useFigure(() => VIEWS[props.view].title, frame)

const remark = computed(() => {
  const { totalVertices = 0, vertices = [] } = picture.network?.picture ?? {}
  const hidden = totalVertices - vertices.length
  if (hidden === 0 || props.view !== 'network') return ''
  const advice = picture.isFull
    ? 'The picture is full.'
    : 'Double-click a vertex for more of its neighbours.'
  return `${countOf(hidden, 'vertex', 'vertices')} hidden. ${advice}`
})

function collapse(): void {
  selection.id = undefined
  picture.collapse()
}

function deselect(): void {
  selection.id = undefined
  frame.value?.querySelector<HTMLElement>('[role=application]')?.focus()
}
</script>

<template>
  <div ref="frame" class="picture" @keydown.esc="deselect">
    <div class="tools row hint">
      <LegendList v-if="picture.network" :keys="pictureLegend(picture.network.picture, view)" />
      <div v-if="view === 'network'" class="choices row" data-untraced>
        <button v-if="picture.network?.added" class="link" @click="collapse">
          Remove added vertices
        </button>
        <label class="row">
          Layout
          <select v-model="picture.layout" class="input" aria-label="Layout">
            <option v-for="(label, name) in LAYOUTS" :key="name" :value="name">{{ label }}</option>
          </select>
        </label>
      </div>
    </div>
    <div class="view">
      <template v-if="picture.network">
        <component :is="VIEWS[view].component" :network="picture.network" />
        <VertexCard
          v-if="selection.place !== undefined"
          :network="picture.network"
          :vertex="selection.place"
          :expandable="view === 'network'"
          @dismiss="deselect"
        />
      </template>
      <WaitingNote v-if="picture.outdated" class="cover" data-untraced>Drawing…</WaitingNote>
      <FailureNote v-else-if="picture.failure" class="cover"
        >The picture could not be drawn. {{ picture.failure }}</FailureNote
      >
    </div>
    <div class="caption hint">
      <p>{{ picture.network && caption(picture.network, view) }}</p>
      <p v-if="remark" class="clipped" data-untraced>{{ remark }}</p>
    </div>
  </div>
</template>

<style scoped>
.picture {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
}

.tools {
  min-height: 34px;
  padding: 8px var(--gutter) 0;
}

.choices.row {
  gap: 16px;
  margin-left: auto;
  white-space: nowrap;
}

select.input {
  width: 104px;
  height: 26px;
  color: var(--text);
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
