<script setup lang="ts">
import type { Key } from '../../../drawing/inks'

const { sign = 'dot', ink = 'accent' } = defineProps<{ sign?: Key['sign']; ink?: Key['ink'] }>()
</script>

<script lang="ts">
const SIGNS = {
  dot: { width: 8, filled: 'M0 5a4 4 0 1 0 8 0a4 4 0 1 0-8 0' },
  square: { width: 8, filled: 'M0 1h8v8h-8z' },
  line: { width: 14, filled: 'M0 4h14v2h-14z' },
  dashed: { width: 14, filled: 'M0 4h5.5v2h-5.5zM8.5 4h5.5v2h-5.5z' },
  drop: { width: 10, filled: 'M0 1h10l-5 8z' },
}
</script>

<template>
  <span class="key">
    <svg :width="SIGNS[sign].width" height="10" aria-hidden="true">
      <path :d="SIGNS[sign].filled" :style="{ fill: `var(--${ink})` }" />
    </svg>
    <slot />
  </span>
</template>

<style scoped>
.key {
  display: inline-flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}

svg {
  flex: none;
}
</style>
