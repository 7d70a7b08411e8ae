<script setup lang="ts">
import { Redo2, Undo2, X } from '@lucide/vue'
import { computed, useId, useTemplateRef } from 'vue'
import { useHistory } from '../../stores/history'
import { usePins, type PinKind } from '../../stores/pins'
import PinSign from './PinSign.vue'

defineProps<{ fault?: string }>()
const [pins, history] = [usePins(), useHistory()]

const id = useId()
const section = useTemplateRef('section')

const listed = computed(() =>
  (['include', 'exclude'] as PinKind[]).flatMap((kind) =>
    pins.current[kind].map((name) => ({ name, kind })),
  ),
)
const travels = computed(() => [
  { word: 'Undo', icon: Undo2, change: history.toUndo, act: history.undo },
  { word: 'Redo', icon: Redo2, change: history.toRedo, act: history.redo },
])

/** The button goes with its pin, and the focus must not. */
function remove(act: () => void): void {
  section.value?.focus()
  act()
}
</script>

<template>
  <section
    ref="section"
    class="stack tight"
    aria-label="Pins"
    tabindex="-1"
    :data-faulty="fault !== undefined"
    :aria-describedby="id"
  >
    <div class="head row">
      <h2>Pins</h2>
      <button v-if="listed.length > 1" class="link" @click="remove(pins.removeAll)">
        Remove all
      </button>
      <button
        v-for="{ word, icon, change, act } in travels"
        :key="word"
        class="button quiet small icon"
        :aria-label="`${word} ${change ?? ''}`"
        :title="`${word} ${change ?? ''}`"
        :aria-disabled="!change"
        @click="act"
      >
        <component :is="icon" />
      </button>
    </div>
    <ul v-if="listed.length > 0">
      <li v-for="{ name, kind } in listed" :key="name" class="row">
        <PinSign :kind="kind" />
        <span class="clipped" :title="name">{{ name }}</span>
        <button
          class="button quiet small icon"
          :aria-label="`Unpin ${name}`"
          @click="remove(() => pins.toggle(name, kind))"
        >
          <X />
        </button>
      </li>
    </ul>
    <p v-if="fault" :id="id" class="hint fault" role="alert">
      {{ fault }} Change k or remove a pin.
    </p>
    <p v-else-if="listed.length === 0" :id="id" class="hint">
      Select a vertex to pin it in or out.
    </p>
  </section>
</template>

<style scoped>
.head.row {
  gap: 2px;
}

h2 {
  margin-right: auto;
  font-weight: 500;
}

.link {
  margin-right: 6px;
  font-size: var(--size-small);
}

[aria-disabled='true'] {
  opacity: 0.4;
}

ul {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
  max-height: 116px;
  overflow-y: auto;
}

li.row {
  gap: 4px;
  max-width: 100%;
  padding-left: 7px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--canvas);
}

li .button {
  outline-offset: -2px;
}
</style>
