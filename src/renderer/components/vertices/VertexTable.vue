<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { VertexRow } from '../../../preload/contract'
import { formatCount } from '../../../report/figures'
import { usePins } from '../../stores/pins'
import { useSelection } from '../../stores/selection'
import PinButtons from './PinButtons.vue'
import { pinKindOfKey } from './pin-kinds'
import PinSign from './PinSign.vue'
import { sortedRows, type Column, type Sorting } from './vertex-columns'

const props = defineProps<{ label: string; rows: VertexRow[]; columns: Column[] }>()
const [selection, pins] = [useSelection(), usePins()]

/** More rows at once would slow each update of a live run. */
const PAGE = 500

const body = useTemplateRef('body')
const sorting = ref<Sorting>()
const pages = ref(1)
const hovered = ref<number>()

const sorted = computed(() => sortedRows(props.rows, sorting.value))
const selectedAt = computed(() => sorted.value.findIndex(({ id }) => id === selection.id))
const shown = computed(() =>
  sorted.value.slice(0, PAGE * Math.max(pages.value, Math.ceil((selectedAt.value + 1) / PAGE))),
)

/** Names go from A, and figures from the largest; a second click turns that round. */
function sortBy(key: Column['key']): void {
  const again = sorting.value?.key === key
  sorting.value = { key, ascending: again ? !sorting.value?.ascending : key === 'name' }
}

function orderOf(key: Column['key']): 'ascending' | 'descending' | undefined {
  if (sorting.value?.key !== key) return undefined
  return sorting.value.ascending ? 'ascending' : 'descending'
}

function press(event: KeyboardEvent, at: number): void {
  const kind = pinKindOfKey(event)
  if (kind) return pins.toggle(sorted.value[at].name, kind)
  if (event.target !== event.currentTarget) return
  const last = sorted.value.length - 1
  const targets: Record<string, number | undefined> = {
    ArrowDown: selectedAt.value < 0 ? at : Math.min(at + 1, last),
    ArrowUp: Math.max(at - 1, 0),
    Home: 0,
    End: last,
    Enter: at,
    ' ': at,
  }
  const target = targets[event.key]
  if (target === undefined) return
  event.preventDefault()
  selection.id = sorted.value[target].id
}

watch(
  () => selection.id,
  () => {
    const row = body.value?.querySelector<HTMLElement>('[aria-selected=true]')
    row?.scrollIntoView({ block: 'nearest' })
    if (document.activeElement?.parentElement === body.value) row?.focus()
  },
  { flush: 'post' },
)
</script>

<template>
  <table role="grid" :aria-label="label" @keydown.esc="selection.id = undefined">
    <thead>
      <tr>
        <th
          v-for="{ key, heading, meaning } in columns"
          :key="key"
          :class="key === 'name' ? 'name' : 'number'"
          :aria-sort="orderOf(key)"
        >
          <button :title="meaning" @click="sortBy(key)">
            {{ heading }}
            <component :is="sorting?.ascending ? ArrowUp : ArrowDown" v-if="orderOf(key)" />
          </button>
        </th>
      </tr>
    </thead>
    <tbody ref="body" @pointerleave="hovered = undefined">
      <tr
        v-for="(row, at) in shown"
        :key="row.id"
        :aria-selected="at === selectedAt"
        :tabindex="at === Math.max(selectedAt, 0) ? 0 : -1"
        :title="row.replaces && `Its best swap is with ${row.replaces.name}`"
        @click="selection.id = at === selectedAt ? undefined : row.id"
        @pointerenter="hovered = row.id"
        @keydown="press($event, at)"
      >
        <td class="name">
          <div class="row">
            <span class="clipped selectable" :title="row.name">{{ row.name }}</span>
            <PinButtons v-if="at === selectedAt || row.id === hovered" :name="row.name" compact />
            <PinSign v-else-if="pins.kindOf(row.name)" :kind="pins.kindOf(row.name)" />
          </div>
        </td>
        <td v-for="{ key, text } in columns.slice(1)" :key="key" class="number">{{ text(row) }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="shown.length < rows.length" class="more">
    <button class="link" @click="pages = shown.length / PAGE + 1">
      Show {{ formatCount(Math.min(PAGE, rows.length - shown.length)) }} more
    </button>
  </p>
</template>

<style scoped>
.name {
  width: 100%;
  max-width: 0;
}

.name .row {
  gap: 2px;
}

.name .clipped {
  margin-right: auto;
}

:is(th, td).number:not(:last-child) {
  padding-right: 4px;
}

th button {
  display: inline-flex;
  align-items: center;
  gap: 2px;
  height: 24px;
  border-radius: 2px;
}

th.number button {
  flex-direction: row-reverse;
  min-width: 24px;
}

th button:hover,
th[aria-sort] {
  color: var(--text);
}

th svg.lucide {
  width: 12px;
  height: 12px;
}

.more {
  padding: 8px var(--gutter);
}
</style>
