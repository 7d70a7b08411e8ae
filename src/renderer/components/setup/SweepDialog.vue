<script setup lang="ts">
import { computed } from 'vue'
import { countOf, formatSeconds } from '../../../report/figures'
import { useSweepForm } from '../../stores/sweep-form'
import FormField from '../common/FormField.vue'
import ModalDialog from '../common/ModalDialog.vue'

const sweep = useSweepForm()

const FIELDS = { from: 'From k', to: 'To k', step: 'Step', timeLimit: 'Seconds each' }

const plan = computed(() => {
  const { sizes, settings } = sweep
  const longest = formatSeconds(sizes.length * settings.timeLimit)
  return `${countOf(sizes.length, 'size')}, in about ${longest} at most. Your pins and other settings apply.`
})
</script>

<template>
  <ModalDialog label="Sweep a range of k" @dismiss="sweep.open = false">
    <h2>Sweep a range of k</h2>
    <p>Solve many sizes at once, and see from the chart where the density drops.</p>
    <form class="stack" @submit.prevent="sweep.start">
      <div class="fields">
        <FormField v-for="(label, name) in FIELDS" v-slot="control" :key="name" :label="label">
          <input
            v-bind="control"
            v-model="sweep.typed[name]"
            class="number"
            inputmode="decimal"
            @focus="($event.target as HTMLInputElement).select()"
          />
        </FormField>
      </div>
      <p v-if="sweep.fault" class="hint fault" role="alert">{{ sweep.fault }}</p>
      <p v-else class="hint">{{ plan }}</p>
      <footer class="row">
        <button type="button" class="button" @click="sweep.open = false">Cancel</button>
        <button class="button primary" :disabled="sweep.fault !== undefined">Sweep</button>
      </footer>
    </form>
  </ModalDialog>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 12px;
}

.fields .field {
  grid-template-columns: minmax(0, 1fr);
}

footer {
  justify-content: end;
}
</style>
