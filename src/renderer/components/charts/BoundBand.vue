<script setup lang="ts">
import { computed } from 'vue'
import type { Point } from '../../geometry'

/** What was found and what was proved, in pixels, with the gap between them shaded. */
const props = defineProps<{ found: Point[]; bound: Point[] }>()

const through = (points: Point[]): string => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`
const band = computed(() => `${through([...props.found, ...props.bound.toReversed()])}z`)
</script>

<template>
  <path class="band" :d="band" />
  <path class="bound" :d="through(bound)" />
  <path class="found" :d="through(found)" />
</template>

<style scoped>
.band {
  opacity: 0.16;
  fill: var(--opposite);
}

.bound,
.found {
  fill: none;
  stroke-linejoin: round;
  stroke-width: 2;
}

.bound {
  stroke: var(--opposite);
  stroke-dasharray: 5 3;
}

.found {
  stroke: var(--accent);
}
</style>
