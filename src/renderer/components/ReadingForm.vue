<script setup lang="ts">
import { computed, reactive } from 'vue'
import { FORMATS, MERGE_RULES, type ReadingOptions } from '../../graph/reading-options'
import { READING_LABELS, formatLabel } from '../reading-hints'
import FormField from './FormField.vue'

const props = defineProps<{ reading: ReadingOptions; caution?: string }>()
defineEmits<{ reread: [reading: ReadingOptions] }>()

const MERGE_LABELS = { sum: 'Add up', mean: 'Average', max: 'Largest', min: 'Smallest' } as const

const typed = reactive({
  format: props.reading.format,
  weight: props.reading.weight ?? '',
  unweighted: props.reading.unweighted ?? false,
  merge: props.reading.merge,
  keepLoops: props.reading.loops === 'keep',
})

const chosen = computed<ReadingOptions>(() => ({
  ...(typed.format && { format: typed.format }),
  ...(typed.unweighted && { unweighted: true }),
  ...(!typed.unweighted && typed.weight.trim() && { weight: typed.weight.trim() }),
  ...(!typed.unweighted && typed.merge && { merge: typed.merge }),
  ...(typed.keepLoops && { loops: 'keep' }),
}))
</script>

<template>
  <form class="stack" aria-label="Reading options" @submit.prevent="$emit('reread', chosen)">
    <FormField v-slot="control" :label="READING_LABELS.format">
      <select v-bind="control" v-model="typed.format">
        <option :value="undefined">Automatic</option>
        <option v-for="format in FORMATS" :key="format" :value="format">
          {{ formatLabel(format) }}
        </option>
      </select>
    </FormField>
    <FormField v-slot="control" :label="READING_LABELS.weight">
      <input
        v-bind="control"
        v-model="typed.weight"
        placeholder="Automatic"
        title="The column’s name, or its number from 1"
        :disabled="typed.unweighted"
      />
    </FormField>
    <FormField v-slot="control" :label="READING_LABELS.merge">
      <select v-bind="control" v-model="typed.merge" :disabled="typed.unweighted">
        <option :value="undefined">Automatic</option>
        <option v-for="rule in MERGE_RULES" :key="rule" :value="rule">
          {{ MERGE_LABELS[rule] }}
        </option>
      </select>
    </FormField>
    <label class="row">
      <input v-model="typed.unweighted" type="checkbox" /> {{ READING_LABELS.unweighted }}
    </label>
    <label class="row" title="A loop of weight w adds w/2 to a subgraph that holds its vertex">
      <input v-model="typed.keepLoops" type="checkbox" /> {{ READING_LABELS.loops }}
    </label>
    <div class="row">
      <button class="button">Read again</button>
      <span class="hint">{{ caution }}</span>
    </div>
  </form>
</template>

<style scoped>
form.stack {
  --control-width: 50%;
  gap: 8px;
}
</style>
