<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { computed } from 'vue'
import type { ExportKind } from '../../preload/contract'
import { useWorkspace } from '../stores/workspace'
import MenuButton, { type MenuGroup } from './MenuButton.vue'

const props = defineProps<{ kinds: ExportKind[] }>()
const emit = defineEmits<{ choose: [format: number] }>()
const workspace = useWorkspace()

const TITLES: Record<ExportKind, string> = {
  subgraph: 'The subgraph',
  graph: 'The whole graph, subgraph marked',
  report: 'A report with the bound',
  comparison: 'The comparison',
  certificate: 'A proof that anyone can check',
  paper: 'All results',
}

const groups = computed<MenuGroup[]>(() =>
  props.kinds.map((wanted) => ({
    title: TITLES[wanted],
    items: workspace.catalogue.exportFormats.flatMap(({ kind, name, endings }, index) =>
      kind === wanted
        ? [{ label: name, aside: `.${endings[0]}`, act: () => emit('choose', index) }]
        : [],
    ),
  })),
)
</script>

<template>
  <MenuButton :groups="groups" :wide="kinds.length > 1" :disabled="kinds.length === 0"
    >Export <ChevronDown
  /></MenuButton>
</template>
