<script setup lang="ts">
import type { PinKind } from '../../stores/pins'
import { PIN_KINDS } from './pin-kinds'

defineProps<{ kind?: PinKind }>()
</script>

<template>
  <span
    v-if="kind"
    class="sign"
    :class="kind"
    role="img"
    :aria-label="PIN_KINDS[kind].label"
    :title="PIN_KINDS[kind].label"
  >
    <component :is="PIN_KINDS[kind].icon" />
  </span>
</template>

<style scoped>
.sign {
  display: flex;
  color: var(--accent);
}

.exclude {
  color: var(--danger);
}

.sign svg.lucide {
  width: 14px;
  height: 14px;
}
</style>
