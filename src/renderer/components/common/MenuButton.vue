<script setup lang="ts">
import { useId, useTemplateRef } from 'vue'

export interface MenuGroup {
  title?: string
  items: { label: string; aside?: string; act: () => void }[]
}

defineOptions({ inheritAttrs: false })
/** A `wide` menu has two columns. */
defineProps<{ groups: MenuGroup[]; wide?: boolean }>()

const id = useId()
const anchor = `--menu-${id}`
const menu = useTemplateRef('menu')

/** Moves the focus through the items, round the ends. */
function step(by: number): void {
  const items = [...(menu.value?.querySelectorAll('button') ?? [])]
  const at = items.findIndex((item) => item === document.activeElement)
  items.at((at + by) % items.length)?.focus()
}

function choose(act: () => void): void {
  menu.value?.hidePopover()
  act()
}
</script>

<template>
  <button
    v-bind="$attrs"
    class="button"
    aria-haspopup="menu"
    :popovertarget="id"
    :style="{ anchorName: anchor }"
  >
    <slot />
  </button>
  <div
    :id="id"
    ref="menu"
    class="menu floating"
    :class="{ wide }"
    role="menu"
    popover
    :style="{ positionAnchor: anchor }"
    @toggle="$event.newState === 'open' && step(1)"
    @keydown.down.prevent="step(1)"
    @keydown.up.prevent="step(-1)"
    @keydown.tab="menu?.hidePopover()"
  >
    <template v-for="({ title, items }, group) in groups" :key="group">
      <div v-if="items.length > 0" role="group" :aria-label="title">
        <p v-if="title" class="hint" aria-hidden="true">{{ title }}</p>
        <button
          v-for="({ label, aside, act }, index) in items"
          :key="index"
          class="row spread"
          role="menuitem"
          tabindex="-1"
          @click="choose(act)"
        >
          <span class="clipped">{{ label }}</span>
          <span v-if="aside" class="hint">{{ aside }}</span>
        </button>
      </div>
    </template>
  </div>
</template>

<style scoped>
.menu {
  inset: calc(anchor(bottom) + 4px) anchor(right) auto auto;
  width: 224px;
  max-height: calc(100vh - 64px);
  padding: 0;
}

[role='group'] {
  padding: 4px;
  break-inside: avoid;
}

.menu:not(.wide) > * + * {
  border-top: 1px solid var(--line);
}

.wide {
  width: 480px;
  columns: 2;
  column-gap: 1px;
  column-rule: 1px solid var(--line);
}

p,
[role='menuitem'] {
  width: 100%;
  padding: 5px 8px;
}

.wide p {
  padding-top: 8px;
  font-weight: 600;
}

[role='menuitem'] {
  border-radius: var(--radius);
  outline-offset: -2px;
}

[role='menuitem']:is(:hover, :focus-visible) {
  background: var(--hover);
}
</style>
