<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { groupOf } from '../../../drawing/network/network'
import { earlierGroupsOf } from '../../../question/question'
import { formatCount } from '../../../report/figures'
import { bridge } from '../../bridge'
import { strandedPins } from '../../runs/pin-wording'
import { idOf, isLive, sizeOf, type WatchedRun } from '../../runs/watched-run'
import { usePicture } from '../../stores/picture'
import { useSelection } from '../../stores/selection'
import { useWorkspace } from '../../stores/workspace'
import SegmentedChoice from '../common/SegmentedChoice.vue'
import { useAnswer } from '../common/use-answer'
import VertexTable from './VertexTable.vue'
import { columnsFor } from './vertex-columns'

const props = defineProps<{ run: WatchedRun }>()
const [workspace, picture, selection] = [useWorkspace(), usePicture(), useSelection()]

const LISTS = {
  members: { name: 'members', label: 'Members', heading: 'Member' },
  nearMisses: { name: 'nearMisses', label: 'Near misses', heading: 'Vertex' },
} as const

const chosen = ref<keyof typeof LISTS>('members')
const list = computed(() => LISTS[chosen.value])

const topic = computed(() => [chosen.value, props.run.number, props.run.k].join())
// The end of a run brings its y, even where the weight stays.
const { answer, failure, busy } = useAnswer(
  () => ({ about: topic.value, weight: props.run.shown?.weight, live: isLive(props.run) }),
  async ({ about }) => ({ about, rows: await bridge[chosen.value](idOf(props.run)) }),
)
const rows = computed(() => (answer.value?.about === topic.value ? answer.value.rows : undefined))
const columns = computed(() =>
  columnsFor(rows.value ?? [], list.value.heading, workspace.graph?.summary.weighted),
)

const remark = computed(() => {
  if (!rows.value) return failure.value
  const [{ length }, k] = [rows.value, sizeOf(props.run)]
  if (chosen.value === 'nearMisses') {
    return length > 0
      ? 'Loss is the cost of the best swap that lets it in.'
      : 'No other vertex comes close.'
  }
  if (length === k) return strandedPins(rows.value, props.run.question.conditions.include)
  return `These are the ${formatCount(length)} best-connected of ${formatCount(k)} members. Export the subgraph for the rest.`
})

watch(
  () => selection.place,
  (place) => {
    const vertex = place === undefined ? undefined : picture.network?.picture.vertices[place]
    if (vertex && groupOf(vertex) === earlierGroupsOf(props.run.question).length)
      chosen.value = 'members'
  },
)
</script>

<template>
  <div class="lists">
    <div class="head row spread">
      <SegmentedChoice v-model="chosen" label="List" :choices="Object.values(LISTS)" />
      <span v-if="isLive(run)" class="hint">So far</span>
    </div>
    <div
      class="rows"
      role="group"
      :aria-label="list.label"
      :aria-busy="busy && (!rows || !isLive(run))"
    >
      <VertexTable
        v-if="rows?.length !== 0"
        :key="chosen"
        :label="list.label"
        :rows="rows ?? []"
        :columns="columns"
      />
    </div>
    <p v-if="remark" class="hint" :class="{ fault: failure }">{{ remark }}</p>
  </div>
</template>

<style scoped>
.lists {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
}

.head {
  padding: 10px var(--gutter) 0;
}

.rows {
  overflow: auto;
  scroll-padding-top: 32px;
}

.lists > p {
  padding: 8px var(--gutter);
  border-top: 1px solid var(--line);
}
</style>
