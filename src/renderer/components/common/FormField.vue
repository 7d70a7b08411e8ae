<script setup lang="ts">
import { computed, useId } from 'vue'

const props = defineProps<{ label: string; hint?: string; fault?: string }>()

const id = useId()
/** The attributes that tie the slot's control to its label and message. */
const control = computed(() => ({
  id,
  class: 'input',
  autocomplete: 'off',
  'aria-invalid': props.fault !== undefined,
  'aria-describedby': `${id}-message`,
}))
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <slot v-bind="control" />
    <p v-if="fault" :id="`${id}-message`" class="hint fault" role="alert">{{ fault }}</p>
    <p v-else-if="hint" :id="`${id}-message`" class="hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr) var(--control-width, 80px);
  align-items: center;
  gap: 4px 8px;
}

label {
  font-weight: 500;
}

p {
  grid-column: 1 / -1;
}
</style>
