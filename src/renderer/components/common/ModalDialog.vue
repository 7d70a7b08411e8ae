<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'

defineProps<{ label: string }>()
defineEmits<{ dismiss: [] }>()

const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())
// Closing gives the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog ref="dialog" class="floating stack" :aria-label="label" @cancel="$emit('dismiss')">
    <slot />
  </dialog>
</template>

<style scoped>
dialog {
  width: 460px;
  margin: auto;
  padding: 20px;
  outline: none;
}

dialog::backdrop {
  background: var(--veil);
}

.belated::backdrop {
  animation: inherit;
}
</style>
