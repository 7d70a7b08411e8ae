<script setup lang="ts">
import { computed } from 'vue'
import type { Point, Size } from '../../../drawing/geometry'

const props = defineProps<{ at: Point; room: Size; title: string; facts: Record<string, string> }>()

const OFFSET = 14
const WIDTH = 200
const MOST_HEIGHT = 150

/** Below and to the right of the point, unless there is no room. */
const place = computed(() => {
  const { at, room } = props
  const left = at.x + OFFSET + WIDTH < room.width ? at.x + OFFSET : at.x - OFFSET - WIDTH
  const below = at.y + OFFSET + MOST_HEIGHT < room.height
  return {
    width: `${WIDTH}px`,
    left: `${Math.max(0, left)}px`,
    ...(below ? { top: `${at.y + OFFSET}px` } : { bottom: `${room.height - at.y + OFFSET}px` }),
  }
})
</script>

<template>
  <div class="card floating" role="tooltip" :style="place">
    <h3>{{ title }}</h3>
    <p v-for="(value, name) in facts" :key="name" class="row spread">
      <span class="hint">{{ name }}</span>
      <span class="number">{{ value }}</span>
    </p>
  </div>
</template>

<style scoped>
.card {
  position: absolute;
  z-index: 2;
  padding: 8px 12px;
  font-size: var(--size-small);
  pointer-events: none;
}

h3 {
  display: -webkit-box;
  margin-bottom: 2px;
  overflow: hidden;
  font-size: var(--size-body);
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
</style>
