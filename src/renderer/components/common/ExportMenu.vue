<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { computed } from 'vue'
import { IMAGE_FORMATS, type OutputKind } from '../../../preload/contract'
import { useImages } from '../../stores/images'
import { useWorkspace } from '../../stores/workspace'
import MenuButton, { type MenuGroup } from './MenuButton.vue'

const props = defineProps<{ kinds: OutputKind[] }>()
const emit = defineEmits<{ choose: [format: number] }>()
const [workspace, images] = [useWorkspace(), useImages()]

const TITLES: Record<OutputKind, string> = {
  subgraph: 'The subgraph',
  graph: 'The whole graph, subgraph marked',
  report: 'A report with the bound',
  comparison: 'The comparison',
  sweep: 'The sweep, with every size',
  certificate: 'A proof that anyone can check',
  paper: 'All results',
}

const files = computed<MenuGroup[]>(() =>
  props.kinds.map((wanted) => ({
    title: TITLES[wanted],
    items: workspace.catalogue.exportFormats.flatMap(({ kind, name, endings }, index) =>
      kind === wanted
        ? [{ label: name, aside: `.${endings[0]}`, act: () => emit('choose', index) }]
        : [],
    ),
  })),
)

const pictures = computed<MenuGroup>(() => ({
  title: 'An image, as it looks now',
  items: images.figures.flatMap((figure) =>
    IMAGE_FORMATS.map((format) => ({
      label: figure.title,
      aside: `.${format}`,
      act: () => images.save(format, figure),
    })),
  ),
}))

const groups = computed(() =>
  [...files.value, pictures.value].filter(({ items }) => items.length > 0),
)
</script>

<template>
  <MenuButton :groups="groups" :wide="groups.length > 1" :disabled="groups.length === 0">
    Export <ChevronDown />
  </MenuButton>
</template>
