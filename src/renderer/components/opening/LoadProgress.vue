<script setup lang="ts">
import { bridge } from '../../bridge'
import ModalDialog from '../common/ModalDialog.vue'

defineProps<{ fileName: string; fraction: number }>()
</script>

<template>
  <ModalDialog class="belated" :label="`Opening ${fileName}`" @dismiss="bridge.abandonLoad()">
    <h2 class="clipped">Opening {{ fileName }}</h2>
    <progress :value="fraction" aria-label="Share read" />
    <div class="row spread">
      <span class="hint number">{{ Math.floor(100 * fraction) }}%</span>
      <button class="button" @click="bridge.abandonLoad()">Cancel</button>
    </div>
  </ModalDialog>
</template>
