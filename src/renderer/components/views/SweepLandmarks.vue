<script setup lang="ts">
import { computed } from 'vue'
import { formatCount } from '../../../report/figures'
import { densityDrops, type SweepPoint } from '../../../report/sweep-figures'
import { describeDrop } from '../../../report/sweep-wording'
import { landmarks, type Landmark } from '../../runs/sweep-landmarks'
import { useWorkspace } from '../../stores/workspace'
import LegendKey from '../common/LegendKey.vue'

const props = defineProps<{ points: Pick<SweepPoint, 'k' | 'weight'>[] }>()
defineEmits<{ choose: [k: number] }>()
const workspace = useWorkspace()

const LABELS: Record<Landmark['kind'], string> = {
  drop: 'Density drops after',
  plateau: 'Density holds up to',
  peak: 'Average degree is highest at',
  rise: 'Average degree still rises at',
}

const groups = computed(() => {
  const all = landmarks(props.points).sort((a, b) => a.k - b.k)
  return Object.entries(LABELS)
    .map(([kind, label]) => ({ kind, label, found: all.filter((each) => each.kind === kind) }))
    .filter(({ found }) => found.length > 0)
})

function dropAfter(k: number): string | undefined {
  const drop = densityDrops(props.points).find((each) => each.k === k)
  return drop && describeDrop(drop, workspace.weighted)
}
</script>

<template>
  <ul v-if="groups.length > 0" class="legend row hint" aria-label="Sizes worth a look">
    <li v-for="{ kind, label, found } in groups" :key="kind" class="row">
      <LegendKey v-if="kind === 'drop'" sign="drop" ink="text">{{ label }}</LegendKey>
      <span v-else>{{ label }}</span>
      <button
        v-for="{ k } in found"
        :key="k"
        class="link"
        :title="dropAfter(k)"
        :aria-label="`${label} ${k}`"
        data-traced
        @click="$emit('choose', k)"
      >
        {{ formatCount(k) }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
li.row {
  gap: 0;
}

.link {
  min-width: 24px;
  padding: 0 4px;
  text-align: center;
}
</style>
