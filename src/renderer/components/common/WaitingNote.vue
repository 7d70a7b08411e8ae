<script setup lang="ts">
import { Loader } from '@lucide/vue'
</script>

<template>
  <p class="placeholder belated"><Loader class="spinning" /> <slot /></p>
</template>
