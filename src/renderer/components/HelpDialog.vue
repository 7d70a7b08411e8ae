<script setup lang="ts">
import { X } from '@lucide/vue'
import ModalDialog from './common/ModalDialog.vue'

defineEmits<{ dismiss: [] }>()

const TERMS = {
  Bound:
    'A ceiling that Thicket has proved: no group of this size holds more. There are far too many ' +
    'groups to try them all, so the bound is how you know that nothing much better was missed.',
  Gap:
    'The room between your group and the bound. At 0% the group is proved optimal. With a gap it ' +
    'is often the best all the same; that is just not proved yet.',
  Relaxation:
    'An easier question that gives the bound. In the real one, a vertex is in or out. In the ' +
    'easier one, it may be partly in. Every real group is still allowed, so none can beat the ' +
    'easier answer. The column y says how far each vertex is in, from 0 to 1.',
  'Prove optimal':
    'Splits the question into cases, with and without a vertex, until no case can beat your ' +
    'group. Each case is a node; the open ones still wait. It can take very long. Stop keeps the ' +
    'best group and a true bound.',
  Pins:
    'Vertices that a group must include or exclude. The bound then speaks only of the groups ' +
    'that obey the pins, and the verdict says so.',
  'Next group':
    'The densest group among the vertices that the earlier groups left. It shares none with them.',
  Sweep:
    'Solves many sizes at once. Where the density drops, the group has begun to take in ' +
    'outsiders, so the size just before is a natural choice of k.',
}
</script>

<template>
  <ModalDialog class="help" label="Help" @dismiss="$emit('dismiss')">
    <header class="row spread">
      <h2>How to read a result</h2>
      <button class="button quiet icon" aria-label="Close" @click="$emit('dismiss')"><X /></button>
    </header>
    <p class="selectable">
      You choose a size, k. Thicket finds the k vertices with the most edges among themselves, or
      the most weight, and proves how good its answer is.
    </p>
    <figure class="card">
      <svg
        viewBox="0 0 600 74"
        role="img"
        aria-label="The best possible group lies in the gap between the group found and the bound."
      >
        <rect class="gap" x="230" y="26" width="160" height="22" />
        <rect class="found" x="0" y="26" width="230" height="22" />
        <rect class="beyond" x="390" y="26" width="210" height="22" />
        <path d="M390 20v34" />
        <text class="strong" x="230" y="13">Your group</text>
        <text class="strong" x="390" y="13">Bound</text>
        <text x="115" y="68">Found</text>
        <text x="310" y="68">Gap: the best lies in here</text>
        <text x="495" y="68">Proved impossible</text>
      </svg>
    </figure>
    <dl class="selectable" tabindex="0" aria-label="Terms">
      <template v-for="(meaning, term) in TERMS" :key="term">
        <dt>{{ term }}</dt>
        <dd>{{ meaning }}</dd>
      </template>
    </dl>
  </ModalDialog>
</template>

<style scoped>
dialog.help {
  width: 780px;
}

h2 {
  font-size: var(--size-title);
}

figure svg {
  display: block;
  width: 600px;
  margin: auto;
}

figure {
  padding: 12px var(--gutter) 6px;
}

text {
  font-size: var(--size-small);
  fill: var(--muted);
  text-anchor: middle;
}

.strong {
  font-weight: 600;
  fill: var(--text);
}

.found {
  fill: var(--accent);
}

.gap {
  opacity: 0.25;
  fill: var(--opposite);
}

.beyond {
  fill: var(--line);
}

figure path {
  stroke: var(--opposite);
  stroke-dasharray: 5 3;
  stroke-width: 2;
}

dl {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: 10px 20px;
}

dt {
  font-weight: 600;
}
</style>
