<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { countOf, formatCount } from '../../../report/figures'
import { bridge } from '../../bridge'
import { methodTag } from '../../runs/run-figures'
import { idOf, sizeOf, type WatchedRun } from '../../runs/watched-run'
import { useRuns } from '../../stores/runs'
import FailureNote from '../common/FailureNote.vue'
import LegendKey from '../common/LegendKey.vue'
import { useAnswer } from '../common/use-answer'

const props = defineProps<{ run: WatchedRun }>()
const runs = useRuns()

const keyOf = ({ number, k }: WatchedRun): string => `${number} ${k ?? ''}`.trim()
const nameOf = ({ number, k }: WatchedRun): string =>
  `run ${number}${k ? `, k = ${formatCount(k)}` : ''}`

/** The second follows the selected run, and the first is the one before it until another is chosen. */
const keys = ref({ First: '', Second: '' })
watch(
  [() => keyOf(props.run), () => runs.results.map(keyOf).join()],
  ([selected]) => {
    const all = runs.results.map(keyOf)
    const second = all.includes(selected) ? selected : all[all.length - 1]
    const { First: kept } = keys.value
    const first =
      all.includes(kept) && kept !== second ? kept : (all[all.indexOf(second) - 1] ?? all[1])
    keys.value = { First: first, Second: second }
  },
  { immediate: true },
)

const pair = computed(() =>
  Object.values(keys.value).flatMap((key) => runs.results.find((run) => keyOf(run) === key) ?? []),
)
const { answer, failure, busy } = useAnswer(
  () => pair.value.map(idOf),
  async ([a, b]) =>
    a && b && { names: pair.value.map(nameOf), ...(await bridge.compareRuns(a, b)) },
)

const parts = computed(() => {
  if (!answer.value) return []
  const { names, onlyA, shared, onlyB } = answer.value
  return [
    { title: `Only in ${names[0]}`, ink: 'group-2', ...onlyA },
    { title: 'In both', ink: 'accent', ...shared },
    { title: `Only in ${names[1]}`, ink: 'group-3', ...onlyB },
  ] as const
})

const summary = computed(() => {
  if (!answer.value) return ''
  const { shared, onlyA, onlyB } = answer.value
  if (onlyA.count + onlyB.count === 0) return 'The two subgraphs have the same members.'
  if (shared.count === 0) return 'The two subgraphs share no member.'
  const sentence = `The two subgraphs share ${countOf(shared.count, 'member')}`
  if (onlyA.count > 0 && onlyB.count > 0) return `${sentence}.`
  return `${sentence}: the smaller lies within the larger.`
})
</script>

<template>
  <section class="overlap" aria-label="Overlap" :aria-busy="busy">
    <div class="row">
      <template v-for="(_, side) in keys" :key="side">
        <span v-if="side === 'Second'" class="hint">against</span>
        <select v-model="keys[side]" class="input" :aria-label="`${side} run`">
          <option v-for="each in runs.results" :key="keyOf(each)" :value="keyOf(each)">
            Run {{ each.number }}, k = {{ formatCount(sizeOf(each)) }} · {{ methodTag(each) }}
          </option>
        </select>
      </template>
    </div>
    <FailureNote v-if="failure">{{ failure }}</FailureNote>
    <template v-else>
      <p class="summary" role="status">{{ summary }}</p>
      <div class="bar" aria-hidden="true">
        <template v-for="{ ink, count } in parts" :key="ink">
          <span v-if="count > 0" :style="{ flexGrow: count, background: `var(--${ink})` }" />
        </template>
      </div>
      <div class="parts">
        <div v-for="{ title, ink, count, names } in parts" :key="ink" class="card headed">
          <h2 class="row spread">
            <LegendKey :ink="ink">{{ title }}</LegendKey>
            <span class="number">{{ formatCount(count) }}</span>
          </h2>
          <ul class="selectable" tabindex="0" :aria-label="title">
            <li v-for="name in names" :key="name" class="clipped" :title="name">{{ name }}</li>
            <li v-if="count > names.length" class="hint">
              and {{ formatCount(count - names.length) }} more
            </li>
            <li v-if="count === 0" class="hint">None</li>
          </ul>
        </div>
      </div>
    </template>
  </section>
</template>

<style scoped>
.overlap {
  display: flex;
  flex-direction: column;
  gap: 12px;
  padding: var(--gutter);
}

.summary {
  font-size: var(--size-lead);
  font-weight: 600;
}

.bar {
  display: flex;
  flex: none;
  gap: 2px;
  height: 10px;
}

.bar span {
  min-width: 2px;
  border-radius: 2px;
}

.parts {
  display: grid;
  grid-template: auto minmax(0, 1fr) / repeat(3, minmax(0, 1fr));
  column-gap: 8px;
  min-height: 0;
}

.card {
  grid-row: span 2;
  grid-template-rows: subgrid;
}

h2 {
  padding: 8px 12px;
  border-bottom: 1px solid var(--line);
}

h2 .key {
  min-width: 0;
  white-space: normal;
}

ul {
  padding: 6px 12px;
  overflow-y: auto;
  outline-offset: -2px;
  line-height: 22px;
}
</style>
