<script setup lang="ts">
import type { Key } from '../../../drawing/inks'
import LegendKey from './LegendKey.vue'

defineProps<{ keys: Key[] }>()
</script>

<template>
  <ul v-if="keys.length > 0" class="legend row hint" aria-label="Legend">
    <li v-for="{ label, sign, ink } in keys" :key="label">
      <LegendKey :sign="sign" :ink="ink">{{ label }}</LegendKey>
    </li>
  </ul>
</template>
