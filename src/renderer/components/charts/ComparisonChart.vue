<script setup lang="ts">
import { computed } from 'vue'
import { formatBound, formatSolveTime, formatWeight } from '../../../report/figures'
import { logarithmicAxis } from '../../../report/html/axes'
import { groupBySolve, modelLabel } from '../../../report/models'
import type { ModelResult } from '../../../solver/run'

const props = defineProps<{ models: ModelResult[]; weight: number }>()

/** More would crowd the axis. What is smaller still is drawn at its left end. */
const MOST_DECADES = 5

/** Distances from the best subgraph, on a logarithmic scale, part even the closest bounds. */
const axis = computed(() => {
  const distances = props.models.map(({ bound }) => bound - props.weight).filter((each) => each > 0)
  const powers = distances.length > 0 ? distances.map((each) => Math.floor(Math.log10(each))) : [0]
  const high = Math.max(...powers) + 1
  const low = Math.max(Math.min(...powers), high - MOST_DECADES)
  const { place, ticks } = logarithmicAxis(Number(`1e${low}`), Number(`1e${high}`), [0, 100])
  const decades = ticks.filter((tick) => tick.toExponential().startsWith('1e'))
  return { at: (distance: number) => `${place(distance)}%`, decades }
})

const rows = computed(() => {
  const longest = Math.max(...props.models.map(({ seconds }) => seconds)) || 1
  return groupBySolve(props.models).map((group) => ({
    ...group[0],
    label: group.map(({ name }) => modelLabel(name)).join(', '),
    shared: group.length > 1,
    timeShare: group[0].seconds / longest,
  }))
})

const tickLabel = (tick: number): string =>
  `+${tick >= 1e-3 && tick <= 1e4 ? formatWeight(tick) : tick.toExponential().replace('+', '')}`
</script>

<template>
  <figure class="card">
    <div class="chart" role="img" aria-label="Chart of each model’s bound and time">
      <span />
      <span class="title">Bound, above the best subgraph of {{ formatWeight(weight) }}</span>
      <span class="title">Time</span>
      <template v-for="row in rows" :key="row.name">
        <span class="name">
          {{ row.label }} <span v-if="row.shared" class="hint">one solve</span>
        </span>
        <span class="track">
          <i v-for="tick in axis.decades" :key="tick" :style="{ left: axis.at(tick) }" />
          <span
            class="stem"
            :class="{ open: !row.converged }"
            :style="{ width: axis.at(row.bound - weight) }"
          >
            <svg viewBox="0 0 12 12" aria-hidden="true"><circle cx="6" cy="6" r="5" /></svg>
            <b>{{ formatBound(row.bound) }}</b>
          </span>
        </span>
        <span class="row time">
          <span class="bar" :style="{ '--share': row.timeShare }" />
          {{ formatSolveTime(row.seconds) }}
        </span>
      </template>
      <span />
      <span class="ticks hint">
        <span v-for="tick in axis.decades" :key="tick" :style="{ left: axis.at(tick) }">
          {{ tickLabel(tick) }}
        </span>
      </span>
    </div>
    <figcaption class="hint">
      Further left is tighter. The scale is logarithmic.
      <template v-if="rows.some(({ converged }) => !converged)">
        A hollow dot has not converged.
      </template>
    </figcaption>
  </figure>
</template>

<style scoped>
figure {
  container-type: inline-size;
  padding: 12px var(--gutter);
}

.chart {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr) 22%;
  align-items: center;
  column-gap: 24px;
  font-variant-numeric: tabular-nums;
}

.title {
  align-self: start;
  padding-bottom: 8px;
  color: var(--muted);
  font-size: var(--size-small);
  font-weight: 500;
}

.name {
  display: grid;
  font-weight: 500;
  line-height: 1.25;
}

.name .hint {
  font-weight: 400;
}

.track,
.ticks {
  position: relative;
  height: 46px;
}

.track i {
  position: absolute;
  width: 1px;
  height: 100%;
  background: var(--line);
}

.stem {
  position: absolute;
  top: 29px;
  height: 2px;
  background: color-mix(in srgb, var(--opposite) 45%, transparent);
}

.stem svg {
  position: absolute;
  inset: -5px -6px auto auto;
  width: 12px;
  height: 12px;
  fill: var(--opposite);
  stroke: var(--opposite);
  stroke-width: 2;
}

.stem.open svg {
  fill: var(--surface);
}

.stem b {
  position: absolute;
  inset: auto 0 7px auto;
  padding: 0 3px;
  background: var(--surface);
  font-size: var(--size-small);
  font-weight: 600;
  translate: 50%;
}

.time.row {
  gap: 6px;
  font-size: var(--size-small);
  white-space: nowrap;
}

.bar {
  flex: none;
  width: max(2px, var(--share) * (100% - 52px));
  height: 10px;
  border-radius: 2px;
  background: var(--vertex);
}

.ticks {
  height: 28px;
  border-top: 1px solid var(--line-strong);
}

.ticks span {
  position: absolute;
  top: 3px;
  translate: -50%;
}

@container (width < 480px) {
  .ticks span:nth-child(even) {
    display: none;
  }
}
</style>
