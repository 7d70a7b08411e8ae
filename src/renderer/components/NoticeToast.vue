<script setup lang="ts">
import { CircleAlert, CircleCheck, X } from '@lucide/vue'
import { useNotice } from '../stores/notice'

const notice = useNotice()
</script>

<template>
  <div
    v-if="notice.current"
    class="toast floating row"
    :class="notice.current.kind"
    role="alert"
    @keydown.esc="notice.dismiss"
  >
    <component :is="notice.current.kind === 'error' ? CircleAlert : CircleCheck" class="sign" />
    <p class="selectable">{{ notice.current.text }}</p>
    <button v-if="notice.current.undo" class="link" @click="notice.current.undo()">Undo</button>
    <button class="button quiet icon" aria-label="Dismiss" @click="notice.dismiss"><X /></button>
  </div>
</template>

<style scoped>
.toast {
  position: fixed;
  inset: 92px 0 auto;
  z-index: 20;
  width: fit-content;
  max-width: 600px;
  margin: auto;
  padding: 8px 8px 8px 16px;
}

.sign {
  color: var(--accent);
}

.error {
  border-color: var(--danger);
  background: var(--danger-wash);
}

.error .sign {
  color: var(--danger);
}
</style>
