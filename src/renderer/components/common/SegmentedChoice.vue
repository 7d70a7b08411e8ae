<script setup lang="ts" generic="Name extends string">
import { useId, type Component } from 'vue'

defineProps<{ label: string; choices: { name: Name; label: string; icon?: Component }[] }>()
const chosen = defineModel<Name>({ required: true })
const group = useId()
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="choice in choices" :key="choice.name" class="row" :title="choice.label">
      <input
        v-model="chosen"
        type="radio"
        :name="group"
        :value="choice.name"
        :aria-label="choice.label"
      />
      <component :is="choice.icon" v-if="choice.icon" />
      <span class="words">{{ choice.label }}</span>
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: flex;
  flex: none;
  width: fit-content;
  padding: 2px;
  border-radius: calc(var(--radius) + 2px);
  background: var(--hover);
}

label.row {
  position: relative;
  gap: 6px;
  height: 26px;
  padding: 0 10px;
  border-radius: var(--radius);
  color: var(--muted);
  font-weight: 500;
  white-space: nowrap;
}

.segments input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  border-radius: inherit;
  appearance: none;
  outline-offset: 0;
}

label.row:has(:checked) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--line);
  color: var(--text);
}
</style>
