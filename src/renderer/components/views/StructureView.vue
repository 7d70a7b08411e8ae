<script setup lang="ts">
import { useTemplateRef } from 'vue'
import type { Subject } from '../../../preload/contract'
import { bridge } from '../../bridge'
import { useFigure } from '../../stores/images'
import { subjectOf } from '../../stores/picture'
import HistogramChart from '../charts/HistogramChart.vue'
import FailureNote from '../common/FailureNote.vue'
import LegendKey from '../common/LegendKey.vue'
import { useAnswer } from '../common/use-answer'
import WaitingNote from '../common/WaitingNote.vue'

const props = defineProps<{ subject: Subject }>()

const {
  answer: structure,
  failure,
  busy,
} = useAnswer(
  () => props.subject,
  (subject) => bridge.structure(subjectOf(subject)),
)
useFigure(() => 'Structure charts', useTemplateRef('sheet'))
</script>

<template>
  <section ref="sheet" class="structure" aria-label="Structure" tabindex="0" :aria-busy="busy">
    <template v-if="structure">
      <ul class="legend row hint" aria-label="Legend">
        <li v-if="subject.run"><LegendKey>Subgraph</LegendKey></li>
        <li><LegendKey ink="vertex">All vertices</LegendKey></li>
      </ul>
      <HistogramChart
        measure="Degree"
        meaning="A vertex’s number of edges."
        :histogram="structure.degrees"
      />
      <HistogramChart
        measure="Core number"
        meaning="The largest c for which a vertex is in a group where each has c neighbours or more."
        :histogram="structure.cores"
      />
    </template>
    <FailureNote v-else-if="failure">The charts could not be drawn. {{ failure }}</FailureNote>
    <WaitingNote v-else>Counting…</WaitingNote>
  </section>
</template>

<style scoped>
.structure {
  display: grid;
  grid-auto-rows: minmax(220px, 1fr);
  grid-template-rows: auto;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  padding: var(--gutter);
  overflow-y: auto;
  outline-offset: -2px;
}
</style>
