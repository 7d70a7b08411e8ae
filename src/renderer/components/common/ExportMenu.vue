<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { computed } from 'vue'
import { IMAGE_FORMATS, type ExportKind } from '../../../preload/contract'
import { useImages } from '../../stores/images'
import { useWorkspace } from '../../stores/workspace'
import MenuButton, { type MenuGroup } from './MenuButton.vue'

const props = defineProps<{ kinds: ExportKind[] }>()
const emit = defineEmits<{ choose: [format: number] }>()
const [workspace, images] = [useWorkspace(), useImages()]

const files = computed<MenuGroup[]>(() => {
  const formats = workspace.catalogue.exportFormats
  return props.kinds.map((wanted) => ({
    title: formats.find(({ kind }) => kind === wanted)?.title,
    items: formats.flatMap(({ kind, name, endings }, index) =>
      kind === wanted
        ? [{ label: name, aside: `.${endings[0]}`, act: () => emit('choose', index) }]
        : [],
    ),
  }))
})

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
