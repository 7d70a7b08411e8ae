import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Events, RunId, RunRecord } from '../../preload/contract'
import type { Progress, TimelinePoint } from '../../solver/run'
import { bridge } from '../bridge'
import { useNotice } from './notice'
import { useWorkspace } from './workspace'

/** Painting every report would take time from the solver, and on a busy machine fall behind. */
const PROGRESS_INTERVAL_MS = 200

export interface WatchedRun extends RunRecord {
  /** The last report of a live run. */
  progress?: Progress
  /** Each improvement so far, and the present moment. */
  timeline: TimelinePoint[]
}

export const isLive = ({ state }: RunRecord): boolean =>
  state.status === 'running' || state.status === 'stopping'

export const idOf = ({ graphId, number }: RunId): RunId => ({ graphId, number })

/** A last point that only marked the passing of time gives way to the new one. */
function extended(timeline: TimelinePoint[], point: TimelinePoint): TimelinePoint[] {
  const [before, last] = timeline.slice(-2)
  const idle = last && last.weight === before.weight && last.upperBound === before.upperBound
  return [...(idle ? timeline.slice(0, -1) : timeline), point]
}

/** The runs on the open graph. A run is replaced, never changed, so none needs deep reactivity. */
export const useRuns = defineStore('runs', () => {
  const workspace = useWorkspace()
  const notice = useNotice()

  const all = shallowRef<WatchedRun[]>([])
  const selectedNumber = ref(0)
  const selected = computed<WatchedRun | undefined>(() => all.value[selectedNumber.value - 1])
  const live = computed(() => all.value.filter(isLive))

  function clear(): void {
    all.value = []
    selectedNumber.value = 0
  }

  function receiveRecord(record: RunRecord): void {
    if (record.graphId !== workspace.graph?.id) return
    const { state, number } = record
    const known = all.value[number - 1]
    const timeline = state.status === 'finished' ? state.timeline : (known?.timeline ?? [])
    all.value = all.value.toSpliced(number - 1, 1, { ...known, ...record, timeline })
    if (!known) selectedNumber.value = number
  }

  const unshown: Events['progress'][] = []

  function receiveProgress(report: Events['progress']): void {
    if (unshown.push(report) === 1) setTimeout(showProgress, PROGRESS_INTERVAL_MS)
  }

  function showProgress(): void {
    for (const { graphId, number, progress } of unshown.splice(0)) {
      const run = all.value[number - 1]
      if (run?.graphId !== graphId || !isLive(run)) continue
      const timeline = extended(run.timeline, progress)
      all.value = all.value.with(number - 1, { ...run, progress, timeline })
    }
  }

  function stop(run: RunId): void {
    bridge.stop(idOf(run)).catch(notice.complain)
  }

  /** The selected run if it is live, else the newest that is. */
  function stopForemost(): void {
    const run = selected.value && isLive(selected.value) ? selected.value : live.value.at(-1)
    if (run) stop(run)
  }

  function exportSelected(format: number): void {
    if (!selected.value) return
    bridge.exportRun(idOf(selected.value), format).then((fileName) => {
      if (fileName) notice.confirm(`Saved ${fileName}`)
    }, notice.complain)
  }

  return {
    all,
    selectedNumber,
    selected,
    live,
    clear,
    receiveRecord,
    receiveProgress,
    stop,
    stopForemost,
    exportSelected,
  }
})
