<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
</script>

<template>
  <p class="placeholder" role="alert"><CircleAlert /> <slot /></p>
</template>
