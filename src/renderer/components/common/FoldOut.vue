<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'

defineProps<{ title: string; aside?: string }>()
const open = defineModel<boolean>('open')
</script>

<template>
  <details :open="open" @toggle="open = $event.newState === 'open'">
    <summary class="row">
      <ChevronRight />
      {{ title }}
      <span v-if="aside" class="hint">{{ aside }}</span>
    </summary>
    <div class="content stack"><slot /></div>
  </details>
</template>

<style scoped>
summary.row {
  gap: 4px;
  margin-left: -4px;
  border-radius: var(--radius);
  color: var(--muted);
  font-weight: 500;
}

summary.row:hover,
[open] > summary.row {
  color: var(--text);
}

[open] > summary svg {
  rotate: 90deg;
}

.hint {
  margin-left: auto;
  font-weight: 400;
}

.content {
  padding: 8px 0 4px;
}
</style>
