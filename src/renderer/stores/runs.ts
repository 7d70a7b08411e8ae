import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Events, GroupId, RunId, RunRecord } from '../../preload/contract'
import type { Question } from '../../question/question'
import { bridge } from '../bridge'
import { advanced, atSize, idOf, isLive, stepsOf, type WatchedRun } from '../runs/watched-run'
import { useHistory } from './history'
import { useNotice } from './notice'
import { useWorkspace } from './workspace'

/** Painting every report would take time from the solver, and on a busy machine fall behind. */
const PROGRESS_INTERVAL_MS = 200

/** The runs on the open graph. A run is replaced, never changed, so none needs deep reactivity. */
export const useRuns = defineStore('runs', () => {
  const workspace = useWorkspace()
  const [history, notice] = [useHistory(), useNotice()]

  /** Ascending in number. Deleted runs leave gaps. */
  const all = shallowRef<WatchedRun[]>([])
  const selectedNumber = ref(0)
  const numbered = (number: number): WatchedRun | undefined =>
    all.value.find((run) => run.number === number)
  const selected = computed(() => numbered(selectedNumber.value))
  const live = computed(() => all.value.filter(isLive))
  /** Every finished subgraph: one for a run, and one for each size of a sweep. */
  const results = computed(() =>
    all.value.flatMap((run) => stepsOf(run).map(({ result }) => atSize(run, result.k))),
  )
  const exportable = computed(() =>
    selected.value?.state.status === 'finished' ? selected.value.state.outputs : [],
  )

  function ask(question: Question<GroupId>): void {
    if (workspace.graph) bridge.ask(workspace.graph.id, question).catch(notice.complain)
  }

  function put(run: WatchedRun): void {
    const others = all.value.filter(({ number }) => number !== run.number)
    all.value = [...others, run].sort((a, b) => a.number - b.number)
  }

  function select(number: number, k?: number): void {
    const run = numbered(number)
    if (!run) return
    if (k !== undefined && k !== run.k) put(atSize(run, k))
    selectedNumber.value = number
  }

  function clear(): void {
    all.value = []
    selectedNumber.value = 0
  }

  function receiveRecord(record: RunRecord): void {
    if (record.graphId !== workspace.graph?.id) return
    const { state, number } = record
    const known = numbered(number)
    const course =
      state.status === 'finished'
        ? { timeline: state.timeline, shown: state.result }
        : { timeline: known?.timeline ?? [] }
    put(atSize({ ...known, ...record, ...course }, known?.k))
    if (!known) selectedNumber.value = number
  }

  function receiveDeletion({ graphId, number }: RunId): void {
    if (graphId !== workspace.graph?.id) return
    all.value = all.value.filter((run) => run.number !== number)
    if (number !== selectedNumber.value) return
    const next = all.value.findLast((run) => run.number < number) ?? all.value.at(0)
    selectedNumber.value = next?.number ?? 0
  }

  const unshown: Events['progress'][] = []

  function receiveProgress(report: Events['progress']): void {
    if (unshown.push(report) === 1) setTimeout(showProgress, PROGRESS_INTERVAL_MS)
  }

  function showProgress(): void {
    for (const report of unshown.splice(0)) {
      const run = numbered(report.number)
      if (run?.graphId === report.graphId) put(advanced(run, report.progress))
    }
  }

  function remove({ graphId, number }: RunId): void {
    history.perform({
      label: `delete run ${number}`,
      apply: () => void bridge.deleteRun({ graphId, number }).catch(notice.complain),
      revert: () => void bridge.restoreRun({ graphId, number }).catch(notice.complain),
    })
    notice.confirm(`Deleted run ${number}`, history.undo)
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
    results,
    exportable,
    ask,
    clear,
    select,
    remove,
    receiveRecord,
    receiveDeletion,
    receiveProgress,
    stop,
    stopForemost,
    exportSelected,
  }
})
