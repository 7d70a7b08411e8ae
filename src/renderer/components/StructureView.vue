<script setup lang="ts">
import { CircleAlert, Loader } from '@lucide/vue'
import { ref, shallowRef, watch } from 'vue'
import type { Structure } from '../../graph/structure'
import type { Subject } from '../../preload/contract'
import { bridge } from '../bridge'
import HistogramChart from './HistogramChart.vue'

const props = defineProps<{ subject: Subject }>()

const structure = shallowRef<Structure>()
const failure = ref<string>()
const busy = ref(false)

watch(
  () => props.subject,
  async (subject, _, onCleanup) => {
    let wanted = true
    onCleanup(() => (wanted = false))
    busy.value = true
    const found = await bridge.structure(subject).catch(({ message }: Error) => message)
    if (!wanted) return
    structure.value = typeof found === 'string' ? undefined : found
    failure.value = typeof found === 'string' ? found : undefined
    busy.value = false
  },
  { immediate: true },
)
</script>

<template>
  <section class="structure" aria-label="Structure" tabindex="0" :aria-busy="busy">
    <template v-if="structure">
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
    <p v-else-if="failure" class="placeholder" role="alert">
      <CircleAlert /> The charts could not be drawn. {{ failure }}
    </p>
    <p v-else class="placeholder belated"><Loader class="spinning" /> Counting…</p>
  </section>
</template>

<style scoped>
.structure {
  display: grid;
  grid-auto-rows: minmax(220px, 1fr);
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  padding: var(--gutter);
  overflow-y: auto;
  outline-offset: -2px;
}
</style>
