<script setup lang="ts">
import { LifeBuoy } from '@lucide/vue'
import { computed } from 'vue'
import type { RecoveryOffer } from '../../../preload/contract'
import { countOf } from '../../../report/figures'
import { bridge } from '../../bridge'

const props = defineProps<{ offer: RecoveryOffer }>()

const details = computed(() => {
  const { fileName, runs, when } = props.offer
  const time = new Date(when).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
  return `${fileName}${runs > 0 ? `, with ${countOf(runs, 'finished run')}` : ''}, as of ${time}.`
})
</script>

<template>
  <section class="banner row" aria-label="Recovery">
    <LifeBuoy />
    <p class="selectable" role="status">
      <strong>Thicket ended before your work was saved.</strong> {{ details }}
    </p>
    <button class="button primary" @click="bridge.recover()">Recover</button>
    <button class="button" @click="bridge.discardRecovery()">Discard</button>
  </section>
</template>

<style scoped>
.banner {
  padding: 8px var(--gutter);
  border-bottom: 1px solid var(--line);
  background: var(--accent-wash);
}

svg {
  color: var(--accent);
}

p {
  flex: 1;
}

strong {
  font-weight: 600;
}
</style>
