<script setup lang="ts">
import { BadgeCheck, Check, CircleAlert, CircleStop, Clock, Loader } from '@lucide/vue'
import { computed } from 'vue'
import { statusLabel, statusOf } from '../../runs/run-figures'
import { isLive, type WatchedRun } from '../../runs/watched-run'

const props = defineProps<{ run: WatchedRun }>()

const ICONS = {
  running: Loader,
  stopping: Loader,
  failed: CircleAlert,
  optimal: BadgeCheck,
  converged: Check,
  'time-limit': Clock,
  stopped: CircleStop,
}

const kind = computed(() => statusOf(props.run))
</script>

<template>
  <span class="state row" :class="kind" :title="statusLabel(run)">
    <component :is="ICONS[kind]" :class="{ spinning: isLive(run) }" />
    <span class="words">{{ statusLabel(run) }}</span>
  </span>
</template>

<style scoped>
.state.row {
  gap: 6px;
  color: var(--muted);
}

.state:is(.optimal, .running) {
  color: var(--accent);
}

.state.failed {
  color: var(--danger);
}
</style>
