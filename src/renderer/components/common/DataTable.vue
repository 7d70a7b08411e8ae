<script setup lang="ts">
import type { Table } from '../../../report/table'

defineProps<{ table: Table; label: string }>()
</script>

<template>
  <div class="stack tight">
    <div class="card frame">
      <table :aria-label="label">
        <thead>
          <tr>
            <th
              v-for="(heading, column) in table.headings"
              :key="column"
              :class="{ number: column >= table.nameColumns }"
            >
              {{ heading }}
            </th>
          </tr>
        </thead>
        <tbody class="selectable">
          <tr v-for="(row, at) in table.rows" :key="at">
            <td
              v-for="(cell, column) in row"
              :key="column"
              :class="{ number: column >= table.nameColumns }"
            >
              <mark v-if="cell.startsWith('* ')">{{ cell }}</mark>
              <template v-else>{{ cell }}</template>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-for="note in table.notes" :key="note" class="hint selectable">{{ note }}</p>
  </div>
</template>

<style scoped>
.frame {
  overflow-x: auto;
}

td:first-child {
  font-weight: 500;
}

mark {
  margin-right: -5px;
  padding: 2px 5px;
  border-radius: 4px;
  background: color-mix(in srgb, var(--opposite) 24%, transparent);
  color: var(--text);
}
</style>
