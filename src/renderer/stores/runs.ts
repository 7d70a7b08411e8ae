import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Events, ExportKind, RunId, RunProgress, RunRecord } from '../../preload/contract'
import type { TimelinePoint } from '../../solver/run'
import { bridge } from '../bridge'
import { useNotice } from './notice'
import { useWorkspace } from './workspace'

/** Painting every report would take time from the solver, and on a busy machine fall behind. */
const PROGRESS_INTERVAL_MS = 200
/** A live run's subgraph is first drawn after this long, and redrawn no more often. */
const REDRAW_SECONDS = 1.5

export interface WatchedRun extends RunRecord {
  /** The last report of a live run. */
  progress?: RunProgress
  /** Each improvement so far, and the present moment. */
  timeline: TimelinePoint[]
  /** When the subgraph to show was taken. Within a run, its weight tells it from any other. */
  shown?: { weight: number; seconds: number }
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

function advanced(run: WatchedRun, progress: RunProgress): WatchedRun {
  const due = progress.seconds >= (run.shown?.seconds ?? 0) + REDRAW_SECONDS
  const shown = due ? progress : run.shown
  const timeline = 'upperBound' in progress ? extended(run.timeline, progress) : run.timeline
  return { ...run, progress, shown, timeline }
}

/** The runs on the open graph. A run is replaced, never changed, so none needs deep reactivity. */
export const useRuns = defineStore('runs', () => {
  const workspace = useWorkspace()
  const notice = useNotice()

  const all = shallowRef<WatchedRun[]>([])
  const selectedNumber = ref(0)
  const selected = computed<WatchedRun | undefined>(() => all.value[selectedNumber.value - 1])
  const live = computed(() => all.value.filter(isLive))
  const exportable = computed<ExportKind[]>(() => {
    if (selected.value?.state.status !== 'finished') return []
    const report = selected.value.kind === 'compare' ? 'comparison' : 'report'
    return ['subgraph', 'graph', report, 'certificate']
  })

  function clear(): void {
    all.value = []
    selectedNumber.value = 0
  }

  function receiveRecord(record: RunRecord): void {
    if (record.graphId !== workspace.graph?.id) return
    const { state, number } = record
    const known = all.value[number - 1]
    const course =
      state.status === 'finished'
        ? { timeline: state.timeline, shown: state.result }
        : { timeline: known?.timeline ?? [] }
    all.value = all.value.toSpliced(number - 1, 1, { ...known, ...record, ...course })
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
      all.value = all.value.with(number - 1, advanced(run, progress))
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
    if (selected.value) notice.followExport(bridge.exportRun(idOf(selected.value), format))
  }

  return {
    all,
    selectedNumber,
    selected,
    live,
    exportable,
    clear,
    receiveRecord,
    receiveProgress,
    stop,
    stopForemost,
    exportSelected,
  }
})
