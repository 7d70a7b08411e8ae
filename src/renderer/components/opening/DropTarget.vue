<script setup lang="ts">
import { FileInput } from '@lucide/vue'
import { ref } from 'vue'
import { bridge } from '../../bridge'
import { useNotice } from '../../stores/notice'

type DragStep = 'dragenter' | 'dragover' | 'dragleave' | 'drop'

const notice = useNotice()

/** A drag enters each element before it leaves the last, so 0 means that it left the window. */
const depth = ref(0)

function onFileDrag(step: DragStep, act?: (files: FileList) => void): void {
  window.addEventListener(step, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    act?.(event.dataTransfer.files)
  })
}

onFileDrag('dragenter', () => depth.value++)
onFileDrag('dragover')
onFileDrag('dragleave', () => (depth.value = Math.max(0, depth.value - 1)))
onFileDrag('drop', (files) => {
  depth.value = 0
  if (files.length === 1) bridge.openDroppedFile(files[0]).catch(notice.complain)
  else notice.complain(new Error('Drop one file at a time.'))
})
</script>

<template>
  <div v-if="depth > 0" class="veil">
    <p class="floating row"><FileInput /> Drop to open this file</p>
  </div>
</template>

<style scoped>
.veil {
  position: fixed;
  inset: 0;
  z-index: 30;
  display: grid;
  place-content: center;
  outline: 2px dashed var(--accent);
  outline-offset: -12px;
  background: color-mix(in srgb, var(--accent-wash) 88%, transparent);
  pointer-events: none;
}

p {
  padding: 16px 24px;
  font-size: var(--size-lead);
  font-weight: 600;
}
</style>
