<script setup lang="ts">
import { Play, Square } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { formatCount } from '../../../report/figures'
import { RELAXATION_CHOICES } from '../../../solver/settings'
import { useForm, type FormKind } from '../../stores/form'
import { useRuns } from '../../stores/runs'
import { useSweepForm } from '../../stores/sweep-form'
import { useWorkspace } from '../../stores/workspace'
import FoldOut from '../common/FoldOut.vue'
import FormField from '../common/FormField.vue'
import PinList from '../vertices/PinList.vue'

defineProps<{ vertices: number }>()
const [form, runs, workspace, sweep] = [useForm(), useRuns(), useWorkspace(), useSweepForm()]
const { typed } = form

const element = useTemplateRef('element')
const size = useTemplateRef('size')
const advancedOpen = ref(false)
const solving = computed(() => form.twin('solve'))
const comparing = computed(() => form.twin('compare'))

const MODELS = Object.entries(RELAXATION_CHOICES).filter(([name]) => name !== 'auto')

// The load's dialog holds the focus until it is gone.
watch(
  [size, () => workspace.load.status],
  ([input, status]) => {
    if (!input || status !== 'idle' || runs.all.length > 0) return
    input.focus()
    input.select()
  },
  { flush: 'post' },
)

watch(
  () => form.refusals,
  async () => {
    const { tolerance, threads, seed } = form.faults
    if (tolerance ?? threads ?? seed) advancedOpen.value = true
    await nextTick()
    element.value?.querySelector<HTMLElement>('[aria-invalid=true], [data-faulty=true]')?.focus()
  },
)

function press(event: MouseEvent, kind: FormKind): void {
  // The second click of a double click would stop what the first began, or the reverse.
  if (event.detail > 1) return
  const twin = form.twin(kind)
  if (twin) runs.stop(twin)
  else form.start(kind)
}

/** Enter in a field only ever solves. */
function enter(event: KeyboardEvent): void {
  if (event.target instanceof HTMLInputElement) form.start('solve')
}
</script>

<template>
  <section ref="element" class="solve" role="form" aria-label="Solve" @keydown.enter.exact="enter">
    <div class="body stack">
      <FormField
        v-slot="control"
        label="Subgraph size, k"
        :hint="`How many of the ${formatCount(vertices)} vertices to choose.`"
        :fault="form.faults.k"
      >
        <input v-bind="control" ref="size" v-model="typed.k" class="number" inputmode="numeric" />
      </FormField>
      <PinList :fault="form.faults.include" />
      <FormField
        v-slot="control"
        class="wide"
        label="Relaxation"
        :hint="RELAXATION_CHOICES[typed.relaxation].advice"
      >
        <select v-bind="control" v-model="typed.relaxation">
          <option value="auto">{{ RELAXATION_CHOICES.auto.label }}</option>
          <optgroup label="One model, from tightest to loosest">
            <option
              v-for="[name, { label, advice }] in MODELS"
              :key="name"
              :value="name"
              :title="advice"
            >
              {{ label }}
            </option>
          </optgroup>
        </select>
      </FormField>
      <div class="limits stack">
        <FormField v-slot="control" label="Time limit, seconds" :fault="form.faults.timeLimit">
          <input
            v-bind="control"
            v-model="typed[typed.exact ? 'proofLimit' : 'timeLimit']"
            class="number"
            inputmode="decimal"
            :placeholder="typed.exact ? 'None' : undefined"
          />
        </FormField>
        <label class="row" title="Search on until the answer is proved optimal, or you stop it">
          <input v-model="typed.exact" type="checkbox" /> Prove optimal
          <span v-if="typed.exact" class="hint">May take very long.</span>
        </label>
      </div>
      <FoldOut v-model:open="advancedOpen" title="Advanced">
        <FormField
          v-slot="control"
          label="Tolerance"
          hint="Relative accuracy of the relaxation’s value."
          :fault="form.faults.tolerance"
        >
          <input v-bind="control" v-model="typed.tolerance" class="number" />
        </FormField>
        <FormField v-slot="control" label="Threads" :fault="form.faults.threads">
          <input v-bind="control" v-model="typed.threads" class="number" placeholder="All cores" />
        </FormField>
        <FormField v-slot="control" label="Random seed" :fault="form.faults.seed">
          <input v-bind="control" v-model="typed.seed" class="number" />
        </FormField>
      </FoldOut>
    </div>
    <footer class="stack tight">
      <button class="button large" :class="{ primary: !solving }" @click="press($event, 'solve')">
        <component :is="solving ? Square : Play" fill="currentColor" />
        {{ solving ? 'Stop' : 'Solve' }}
      </button>
      <div class="others row">
        <button
          class="button quiet"
          title="Not sure of k? Solve a range of sizes, and chart them"
          @click="sweep.open = true"
        >
          Sweep k…
        </button>
        <button
          class="button quiet"
          title="Solve every model for this k, and set their bounds and times side by side"
          @click="press($event, 'compare')"
        >
          <template v-if="comparing"><Square fill="currentColor" /> Stop comparing</template>
          <template v-else>Compare relaxations</template>
        </button>
      </div>
      <p v-if="solving" class="hint">Change a setting to start another run.</p>
    </footer>
  </section>
</template>

<style scoped>
.solve {
  display: contents;
}

.body.stack {
  gap: 14px;
  padding: var(--gutter) var(--gutter) 0;
  border-top: 1px solid var(--line);
}

.field.wide {
  grid-template-columns: minmax(0, 1fr);
}

footer {
  position: sticky;
  bottom: 0;
  padding: var(--gutter);
  background: linear-gradient(transparent, var(--surface) 8px);
  text-align: center;
}

.limits.stack {
  gap: 8px;
}

.limits > label {
  font-weight: 500;
}

.limits .hint {
  font-weight: 400;
}

.others.row {
  gap: 0;
}

.others .button {
  flex: auto;
  padding: 0 4px;
  color: var(--accent);
}

footer svg.lucide {
  width: 12px;
  height: 12px;
}
</style>
