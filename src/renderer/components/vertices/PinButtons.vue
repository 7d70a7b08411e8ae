<script setup lang="ts">
import { usePins } from '../../stores/pins'
import { PIN_KINDS } from './pin-kinds'

defineProps<{ name: string; compact?: boolean }>()
const pins = usePins()
</script>

<template>
  <button
    v-for="({ label, icon, key }, kind) in PIN_KINDS"
    :key="kind"
    class="button small"
    :class="{ icon: compact }"
    :title="`${label} (${key.toUpperCase()})`"
    :aria-label="compact ? `${label} ${name}` : undefined"
    :aria-pressed="pins.kindOf(name) === kind"
    @click.stop="pins.toggle(name, kind)"
  >
    <component :is="icon" />
    <template v-if="!compact">{{ label }}</template>
  </button>
</template>
