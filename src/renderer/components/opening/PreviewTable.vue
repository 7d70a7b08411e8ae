<script setup lang="ts">
import { computed } from 'vue'
import type { Preview } from '../../../read/preview'
import { ROLES, columnLabel } from '../../reading/controls'
import { CONTROL_LABELS } from '../../reading/labels'

const props = defineProps<{ preview: Preview }>()

/** The file's lines as they stand, where its reader did not get as far as columns. */
const isText = computed(() => props.preview.columns.length === 1 && !props.preview.columns[0])

const columns = computed(() => {
  const { preview } = props
  return preview.columns.map((name, column) => {
    const role = ROLES.find((each) => preview[each] === column)
    return {
      // Where a format has no columns of its own, their names only repeat their roles.
      label: role && !preview.applicable.includes(role) ? '' : columnLabel(preview, column),
      role: role && CONTROL_LABELS[role],
      looks: { named: name !== '', used: role, unused: !role && preview.source !== undefined },
    }
  })
})
</script>

<template>
  <div class="card frame" tabindex="0" role="group" aria-label="The start of the file">
    <p v-if="preview.rows.length === 0" class="placeholder">There are no rows to show.</p>
    <pre v-else-if="isText" class="selectable">{{ preview.rows.join('\n') }}</pre>
    <table v-else aria-label="First rows">
      <thead>
        <tr>
          <th v-for="({ label, role, looks }, at) in columns" :key="at" :class="looks">
            <span v-if="preview.source !== undefined" class="role">{{ role ?? 'Not used' }}</span>
            <span class="name clipped" :title="label">{{ label }}</span>
          </th>
        </tr>
      </thead>
      <tbody class="selectable">
        <tr v-for="(row, line) in preview.rows" :key="line">
          <td v-for="(cell, at) in row" :key="at" class="clipped" :class="columns[at].looks">
            {{ cell }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.frame {
  overflow: auto;
  outline-offset: -1px;
}

pre {
  padding: 12px var(--gutter);
  font-size: var(--size-small);
  line-height: 1.7;
}

th,
td {
  max-width: 220px;
}

td {
  font-variant-numeric: tabular-nums;
}

thead th {
  padding-block: 6px;
  vertical-align: top;
}

th span {
  display: block;
}

.name {
  font-size: var(--size-body);
}

.named .name {
  color: var(--text);
  font-weight: 600;
}

th.used {
  background: var(--accent-wash);
}

.used .role {
  color: var(--accent);
  font-weight: 600;
}

.unused,
.unused .name {
  color: var(--muted);
  font-weight: 400;
}
</style>
