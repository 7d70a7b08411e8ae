import { defineStore } from 'pinia'
import { computed, reactive, ref, watch } from 'vue'
import type { RunKind } from '../../preload/contract'
import {
  DEFAULT_SETTINGS,
  settingFaults,
  type RelaxationChoice,
  type SolveSettings,
} from '../../solver/settings'
import { bridge } from '../bridge'
import { useNotice } from './notice'
import { useRuns, type WatchedRun } from './runs'
import { useWorkspace } from './workspace'

const USUAL_K = 10

const parseNumber = (text: string): number => (text.trim() === '' ? NaN : Number(text))

/** Counts are shown as "36,692", so they may be typed that way. */
const parseCount = (text: string): number =>
  parseNumber(/^\s*\d{1,3}(,\d{3})+\s*$/.test(text) ? text.replaceAll(',', '') : text)

/** The settings as typed, and what they come to. */
export const useForm = defineStore('form', () => {
  const [workspace, runs, notice] = [useWorkspace(), useRuns(), useNotice()]

  const typed = reactive({
    k: '',
    relaxation: DEFAULT_SETTINGS.relaxation as RelaxationChoice,
    timeLimit: String(DEFAULT_SETTINGS.timeLimit),
    tolerance: DEFAULT_SETTINGS.tolerance.toExponential(),
    threads: '',
    seed: String(DEFAULT_SETTINGS.seed),
  })

  const settings = computed<SolveSettings>(() => ({
    k: parseCount(typed.k),
    relaxation: typed.relaxation,
    timeLimit: parseNumber(typed.timeLimit),
    tolerance: parseNumber(typed.tolerance),
    threads: typed.threads.trim() === '' ? undefined : parseCount(typed.threads),
    seed: parseCount(typed.seed),
  }))

  const faults = computed(() =>
    settingFaults(settings.value, workspace.graph?.summary.vertices ?? 0),
  )

  /** The live run of just these settings. While there is one, the button that began it is Stop. */
  function twin(kind: RunKind): WatchedRun | undefined {
    const names = (Object.keys(settings.value) as (keyof SolveSettings)[]).filter(
      (name) => kind === 'solve' || name !== 'relaxation',
    )
    return runs.live.find(
      (run) =>
        run.kind === kind && names.every((name) => run.settings[name] === settings.value[name]),
    )
  }

  /** Counts the times that Solve met a fault, so that the form can point at it each time. */
  const refusals = ref(0)

  function start(kind: RunKind): void {
    if (!workspace.graph) return
    const running = twin(kind)
    if (Object.keys(faults.value).length > 0) refusals.value++
    else if (running) runs.selectedNumber = running.number
    else bridge.startRun(workspace.graph.id, kind, settings.value).catch(notice.complain)
  }

  watch(
    () => workspace.graph,
    (graph, previous) => {
      if (!graph || (graph.fileName === previous?.fileName && !faults.value.k)) return
      const half = Math.ceil(graph.summary.vertices / 2)
      typed.k = String(graph.sample?.k ?? Math.min(USUAL_K, half))
    },
    { flush: 'sync' },
  )

  return { typed, faults, twin, refusals, start }
})
