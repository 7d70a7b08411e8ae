<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Preview } from '../../../read/preview'
import type { LoadReview } from '../../../preload/contract'
import { bridge } from '../../bridge'
import { readingControls, withChoice, type Control } from '../../reading/controls'
import { inWindowTerms } from '../../reading/hints'
import { CONTROL_HINTS } from '../../reading/labels'
import { useRuns } from '../../stores/runs'
import FormField from '../common/FormField.vue'
import ModalDialog from '../common/ModalDialog.vue'
import WaitingNote from '../common/WaitingNote.vue'
import PreviewTable from './PreviewTable.vue'

const props = defineProps<{ review: LoadReview }>()
const runs = useRuns()

const reading = shallowRef(props.review.reading)
const preview = shallowRef<Preview>()
const busy = ref(true)

watch(
  reading,
  async (options, _, onCleanup) => {
    let wanted = true
    onCleanup(() => (wanted = false))
    busy.value = true
    const found = await bridge.previewReading(options).catch(({ message }: Error): Preview => ({
      columns: [],
      rows: [],
      applicable: [],
      notes: [],
      error: message,
    }))
    if (!wanted) return
    preview.value = found
    busy.value = false
  },
  { immediate: true },
)

const controls = computed(() => preview.value && readingControls(preview.value, reading.value))

function choose({ name, choices }: Control, { target }: Event): void {
  const { value } = choices[(target as HTMLSelectElement).selectedIndex]
  reading.value = withChoice(reading.value, name, value)
}

/** The load may have met a fault further down than the preview reads. */
const fault = computed(
  () =>
    preview.value?.error ??
    (reading.value === props.review.reading ? props.review.failure : undefined),
)
</script>

<template>
  <ModalDialog class="preview" label="Import preview" @dismiss="bridge.abandonLoad()">
    <header>
      <h2 class="clipped">How to read {{ review.fileName }}</h2>
      <p class="hint">The first rows, as Thicket understands them with these reading options.</p>
    </header>
    <div class="body" :aria-busy="busy">
      <form
        id="reading"
        class="stack"
        aria-label="Reading options"
        @submit.prevent="bridge.openPreviewed(reading)"
      >
        <FormField
          v-for="control in controls"
          :key="control.name"
          v-slot="ties"
          :label="control.label"
          :hint="CONTROL_HINTS[control.name]"
        >
          <select v-bind="ties" @change="choose(control, $event)">
            <option
              v-for="({ value, label }, at) in control.choices"
              :key="at"
              :selected="value === control.value"
            >
              {{ label }}
            </option>
          </select>
        </FormField>
      </form>
      <div v-if="preview" class="findings">
        <p v-if="fault" class="fault row selectable" role="alert">
          <CircleAlert /> {{ inWindowTerms(fault) }}
        </p>
        <PreviewTable class="rows" :preview="preview" />
        <ul v-if="preview.notes.length > 0" class="notes stack tight" aria-label="Notes">
          <li v-for="note in preview.notes" :key="note" class="hint selectable">
            {{ inWindowTerms(note) }}
          </li>
        </ul>
      </div>
      <WaitingNote v-else>Reading…</WaitingNote>
    </div>
    <footer class="row">
      <button class="button" :disabled="Object.keys(reading).length === 0" @click="reading = {}">
        Reset
      </button>
      <span class="hint">{{ runs.all.length > 0 ? 'Opening clears the runs so far.' : '' }}</span>
      <button class="button" @click="bridge.abandonLoad()">Cancel</button>
      <button class="button primary" form="reading" autofocus :disabled="!!preview?.error">
        Open
      </button>
    </footer>
  </ModalDialog>
</template>

<style scoped>
dialog.preview {
  grid-template-rows: auto minmax(0, 1fr) auto;
  gap: 16px;
  width: 1040px;
  height: 620px;
}

.body {
  display: grid;
  grid-template: minmax(0, 1fr) / 328px minmax(0, 1fr);
  gap: 24px;
}

form.stack {
  --control-width: 220px;
  gap: 8px;
  overflow-y: auto;
}

form :deep(.hint) {
  grid-column: 2;
}

.findings {
  display: flex;
  flex-direction: column;
  gap: 12px;
}

.rows {
  flex: 1 1 0;
}

.fault {
  align-items: start;
  padding: 8px 12px;
  border-radius: var(--radius);
  background: var(--danger-wash);
}

.fault svg {
  margin-top: 1px;
  color: var(--danger);
}

.notes {
  max-height: 25%;
  overflow-y: auto;
}

footer {
  padding-top: 16px;
  border-top: 1px solid var(--line);
}

footer .hint {
  flex: 1;
  margin-right: 4px;
  text-align: right;
}

footer .primary {
  min-width: 72px;
}
</style>
