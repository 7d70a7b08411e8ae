<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import type { Network } from '../../../drawing/network/network'
import { vertexFacts } from '../../picture/vertex-facts'
import { usePicture } from '../../stores/picture'
import { usePins } from '../../stores/pins'
import { useSelection } from '../../stores/selection'
import { useWorkspace } from '../../stores/workspace'
import PinButtons from './PinButtons.vue'
import { pinKindOfKey } from './pin-kinds'

const props = defineProps<{ network: Network; vertex: number; expandable: boolean }>()
defineEmits<{ dismiss: [] }>()
const [workspace, picture, pins, selection] = [
  useWorkspace(),
  usePicture(),
  usePins(),
  useSelection(),
]
const card = useTemplateRef('card')

const name = computed(() => props.network.picture.vertices[props.vertex].name)
const facts = computed(() =>
  vertexFacts(props.network, props.vertex, workspace.graph?.summary.weighted),
)

watchPostEffect(() => {
  if (!selection.awaitsFocus || !card.value) return
  card.value.focus()
  selection.awaitsFocus = false
})

/** The button goes with the last hidden neighbour, and the focus must not. */
async function expand(): Promise<void> {
  await picture.expand(props.vertex)
  if (!picture.canExpand(props.vertex)) card.value?.focus()
}

function press(event: KeyboardEvent): void {
  const kind = pinKindOfKey(event)
  if (kind) pins.toggle(name.value, kind)
}
</script>

<template>
  <section
    ref="card"
    class="vertex-card floating stack tight"
    aria-label="Selected vertex"
    tabindex="-1"
    data-untraced
    @keydown="press"
  >
    <div aria-live="polite" aria-atomic="true">
      <h2 class="clipped" :title="name">{{ name }}</h2>
      <p v-for="(value, fact) in facts" :key="fact" class="row spread">
        <span class="hint">{{ fact }}</span>
        <span class="number">{{ value }}</span>
      </p>
    </div>
    <div class="pins row"><PinButtons :name="name" /></div>
    <button v-if="expandable && picture.canExpand(vertex)" class="button small" @click="expand">
      <Plus /> Add neighbours
    </button>
    <button
      class="button quiet small icon close"
      aria-label="Deselect"
      title="Deselect (Esc)"
      @click="$emit('dismiss')"
    >
      <X />
    </button>
  </section>
</template>

<style scoped>
.vertex-card {
  position: absolute;
  inset: auto auto 12px var(--gutter);
  width: 220px;
  padding: 8px 10px 10px;
  font-size: var(--size-small);
}

h2 {
  margin: 0 22px 2px 0;
  font-size: var(--size-body);
}

.pins.row {
  gap: 5px;
}

.pins :deep(.button) {
  flex: auto;
}

.close {
  position: absolute;
  inset: 5px 4px auto auto;
}
</style>
