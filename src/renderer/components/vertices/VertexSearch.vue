<script setup lang="ts">
import { Search } from '@lucide/vue'
import { computed, ref, useId, watch } from 'vue'
import type { Subject, VertexRow } from '../../../preload/contract'
import { countOf } from '../../../report/figures'
import { bridge } from '../../bridge'
import { subjectOf } from '../../stores/picture'
import { usePins } from '../../stores/pins'
import { useSelection } from '../../stores/selection'
import { useTabs } from '../../stores/tabs'
import { useAnswer } from '../common/use-answer'
import PinSign from './PinSign.vue'

const props = defineProps<{ subject: Subject }>()
const [selection, pins, tabs] = [useSelection(), usePins(), useTabs()]

const id = useId()
const text = ref('')
const focused = ref(false)
const active = ref(0)
/** Enter was pressed before the matches had come. */
let choosing = false

const { answer, failure, busy } = useAnswer(
  () => ({ subject: subjectOf(props.subject), sought: text.value.trim() }),
  async ({ subject, sought }) => (sought === '' ? undefined : bridge.findVertices(subject, sought)),
)
const matches = computed(() => (focused.value && text.value.trim() !== '' && answer.value) || [])
const remark = computed(() => {
  if (!focused.value || text.value.trim() === '') return undefined
  return (
    failure.value ?? (answer.value?.length === 0 ? 'No vertex has this in its name.' : undefined)
  )
})

function choose(vertex: VertexRow | undefined): void {
  if (!vertex) return
  if (tabs.current !== 'matrix') tabs.show('network')
  selection.inspect(vertex.id)
  text.value = ''
}

function enter(): void {
  choosing = busy.value
  if (!choosing) choose(matches.value[active.value])
}

function step(by: number): void {
  const { length } = matches.value
  if (length === 0) return
  active.value = (active.value + by + length) % length
  document.getElementById(`${id}-${active.value}`)?.scrollIntoView({ block: 'nearest' })
}

watch(answer, () => {
  active.value = 0
  if (choosing) enter()
})
</script>

<template>
  <div class="find" role="search">
    <Search />
    <input
      v-model="text"
      class="input"
      role="combobox"
      placeholder="Find a vertex"
      aria-label="Find a vertex"
      aria-autocomplete="list"
      autocomplete="off"
      maxlength="200"
      :aria-expanded="matches.length > 0"
      :aria-controls="id"
      :aria-activedescendant="matches.length > 0 ? `${id}-${active}` : undefined"
      @focus="focused = true"
      @blur="focused = false"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
      @keydown.enter.exact.prevent="enter"
      @keydown.esc="text = ''"
    />
    <ul
      v-show="matches.length > 0"
      :id="id"
      class="matches floating"
      role="listbox"
      aria-label="Matches"
      tabindex="-1"
      @mousedown.prevent
    >
      <li
        v-for="(vertex, at) in matches"
        :id="`${id}-${at}`"
        :key="vertex.id"
        class="row"
        role="option"
        :aria-selected="at === active"
        @pointermove="active = at"
        @click="choose(vertex)"
      >
        <span class="clipped">{{ vertex.name }}</span>
        <PinSign :kind="pins.kindOf(vertex.name)" />
        <span class="hint number"
          >{{ vertex.member ? 'Member, ' : '' }}{{ countOf(vertex.degree, 'edge') }}</span
        >
      </li>
    </ul>
    <p v-if="remark" class="matches floating hint" role="status">{{ remark }}</p>
  </div>
</template>

<style scoped>
.find {
  position: relative;
  min-width: 0;
}

.find > svg {
  position: absolute;
  inset: 7px auto auto 8px;
  color: var(--muted);
  pointer-events: none;
}

.input {
  padding-left: 30px;
}

.matches {
  position: absolute;
  inset: calc(100% + 4px) 0 auto auto;
  z-index: 5;
  width: 300px;
  max-height: 320px;
  padding: 4px;
  overflow-y: auto;
}

p.matches {
  padding: 8px 12px;
}

li {
  padding: 5px 8px;
  border-radius: var(--radius);
}

li[aria-selected='true'] {
  background: var(--accent-wash);
}

.number {
  margin-left: auto;
}
</style>
