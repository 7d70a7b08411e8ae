<script setup lang="ts">
import { computed } from 'vue'
import { sweepChart, type SweepValue } from '../../../drawing/charts/sweep'
import { formatRatio } from '../../../report/figures'
import ChartFrame from './ChartFrame.vue'

const props = defineProps<{
  title: string
  values: SweepValue[]
  sizes: number[]
  drops: number[]
  chosen?: number
}>()
const emit = defineEmits<{ choose: [k: number] }>()

const current = computed(() => props.values.find(({ k }) => k === props.chosen))
</script>

<template>
  <figure class="card headed">
    <figcaption class="row spread">
      <h3 class="clipped">{{ title }}</h3>
      <span v-if="current" class="hint number">{{ formatRatio(current.found) }}</span>
    </figcaption>
    <ChartFrame
      :class="{ choosable: chosen !== undefined }"
      :draw="(size) => sweepChart(props, size)"
      @choose="emit('choose', $event)"
    />
  </figure>
</template>

<style scoped>
figure {
  gap: 2px;
  padding: 8px 4px 2px;
}

figcaption {
  padding: 0 8px;
}

.choosable {
  cursor: pointer;
}
</style>
