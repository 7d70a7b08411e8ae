<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import type { Member } from '../../graph/picture'
import { formatCount, formatWeight } from '../../report/wording'
import { bridge } from '../bridge'
import { useNotice } from '../stores/notice'
import { idOf, isLive, type WatchedRun } from '../stores/runs'
import { useWorkspace } from '../stores/workspace'

const props = defineProps<{ run: WatchedRun }>()
const [workspace, notice] = [useWorkspace(), useNotice()]

const members = shallowRef<Member[]>([])

watch(
  [() => props.run.number, () => props.run.shown?.weight],
  ([number], [oldNumber], onCleanup) => {
    let wanted = true
    onCleanup(() => (wanted = false))
    if (number !== oldNumber) members.value = []
    bridge.members(idOf(props.run)).then(
      (found) => wanted && (members.value = found),
      (error) => wanted && notice.complain(error),
    )
  },
  { immediate: true },
)
</script>

<template>
  <div
    class="members"
    tabindex="0"
    role="group"
    aria-label="Members"
    :aria-busy="members.length === 0"
  >
    <table>
      <thead>
        <tr>
          <th class="name">{{ isLive(run) ? 'Member, so far' : 'Member' }}</th>
          <th
            v-if="workspace.graph?.summary.weighted"
            class="number"
            title="The weight of its edges to other members"
          >
            Weight
          </th>
          <th class="number" title="Its edges to other members">Edges inside</th>
          <th class="number" title="Its edges in the whole graph">In all</th>
        </tr>
      </thead>
      <tbody class="selectable">
        <tr v-for="(member, index) in members" :key="index">
          <td class="name clipped" :title="member.name">{{ member.name }}</td>
          <td v-if="workspace.graph?.summary.weighted" class="number">
            {{ formatWeight(member.innerWeight) }}
          </td>
          <td class="number">{{ formatCount(member.innerDegree) }}</td>
          <td class="number">{{ formatCount(member.degree) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="members.length > 0 && members.length < run.settings.k" class="hint">
      Showing the {{ formatCount(members.length) }} best-connected of
      {{ formatCount(run.settings.k) }} members. Export the subgraph for the rest.
    </p>
  </div>
</template>

<style scoped>
.members {
  overflow-y: auto;
  outline-offset: -2px;
}

.name {
  width: 100%;
  max-width: 0;
}

@media (width < 1240px) {
  .name ~ :nth-child(4) {
    display: none;
  }
}

p {
  position: sticky;
  bottom: 0;
  padding: 8px var(--gutter);
  border-top: 1px solid var(--line);
  background: var(--surface);
}
</style>
