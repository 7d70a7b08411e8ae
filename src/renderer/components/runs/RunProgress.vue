<script setup lang="ts">
import { Square } from '@lucide/vue'
import { computed } from 'vue'
import { formatCount, formatSeconds, formatWeight } from '../../../report/figures'
import { rangeOf, type WatchedRun } from '../../runs/watched-run'
import { useRuns } from '../../stores/runs'

const props = defineProps<{ run: WatchedRun }>()
const runs = useRuns()

/** A proof without a time limit has no end to measure against. */
const state = computed(() => {
  const { progress, question } = props.run
  const { timeLimit } = question.method
  const sizes = rangeOf(props.run)
  if (sizes) {
    const done = progress?.steps?.done ?? 0
    const text = `${formatCount(done)} of ${formatCount(sizes.length)} sizes solved`
    return { text, bar: { value: done, max: sizes.length, 'aria-label': 'Sizes solved' } }
  }
  const seconds = progress?.seconds ?? 0
  if (timeLimit === Infinity) return { text: `${formatSeconds(seconds)}, with no time limit` }
  return {
    text: `${seconds.toFixed(1)} of at most ${formatWeight(timeLimit)} seconds`,
    bar: { value: seconds, max: timeLimit, 'aria-label': 'Time used' },
  }
})
</script>

<template>
  <div class="stack tight">
    <progress v-if="state.bar" v-bind="state.bar" />
    <div class="row spread">
      <p class="hint">{{ state.text }}</p>
      <button
        class="button small stop"
        aria-label="Stop this run"
        :disabled="run.state.status === 'stopping'"
        @click="runs.stop(run)"
      >
        <Square fill="currentColor" /> Stop
      </button>
    </div>
  </div>
</template>

<style scoped>
p {
  font-variant-numeric: tabular-nums;
}
</style>
