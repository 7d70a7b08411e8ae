import { defineStore } from 'pinia'
import { computed, reactive, ref, watch } from 'vue'
import { earlierGroupsOf, termsOf } from '../../question/question'
import {
  DEFAULT_SETTINGS,
  settingFaults,
  type RelaxationChoice,
  type SolveSettings,
} from '../../solver/settings'
import { asksTheSame, rangeOf, resultOf, sizeOf, type WatchedRun } from '../runs/watched-run'
import { parseCount, parseNumber } from '../typed-numbers'
import { usePins } from './pins'
import { useRuns } from './runs'
import { useWorkspace } from './workspace'

/** The questions that the form has a button for. */
export type FormKind = 'solve' | 'compare'

const USUAL_K = 10

/** The settings as typed, and what they come to. */
export const useForm = defineStore('form', () => {
  const [workspace, runs, pins] = [useWorkspace(), useRuns(), usePins()]

  const typed = reactive({
    k: '',
    relaxation: DEFAULT_SETTINGS.relaxation as RelaxationChoice,
    timeLimit: String(DEFAULT_SETTINGS.timeLimit),
    exact: false,
    /** A proof has a limit of its own, which is none until one is typed. */
    proofLimit: '',
    tolerance: DEFAULT_SETTINGS.tolerance.toExponential(),
    threads: '',
    seed: String(DEFAULT_SETTINGS.seed),
  })

  const proofLimit = computed(() =>
    typed.proofLimit.trim() === '' ? Infinity : parseNumber(typed.proofLimit),
  )

  const settings = computed<SolveSettings>(() => ({
    k: parseCount(typed.k),
    relaxation: typed.relaxation,
    timeLimit: typed.exact ? proofLimit.value : parseNumber(typed.timeLimit),
    exact: typed.exact,
    ...pins.current,
    tolerance: parseNumber(typed.tolerance),
    threads: typed.threads.trim() === '' ? undefined : parseCount(typed.threads),
    seed: parseCount(typed.seed),
  }))

  const faults = computed(() => settingFaults(settings.value, workspace.vertices))

  /** A comparison proves nothing optimal, so it keeps the ordinary time limit. */
  const settingsOf = (kind: FormKind): SolveSettings =>
    kind === 'compare'
      ? { ...settings.value, exact: false, timeLimit: parseNumber(typed.timeLimit) }
      : settings.value

  /** The live run of just these settings. While there is one, the button that began it is Stop. */
  function twin(kind: FormKind): WatchedRun | undefined {
    const wanted = settingsOf(kind)
    const names = (Object.keys(wanted) as (keyof SolveSettings)[]).filter(
      (name) => kind === 'solve' || (name !== 'relaxation' && name !== 'exact'),
    )
    return runs.live.find((run) => {
      const { question } = run
      const asked = { k: sizeOf(run), ...question.conditions, ...question.method }
      const same = (name: keyof SolveSettings): boolean =>
        JSON.stringify(asked[name]) === JSON.stringify(wanted[name])
      return question.kind === kind && names.every(same)
    })
  }

  /** Counts the times that Solve met a fault, so that the form can point at it each time. */
  const refusals = ref(0)

  function refuses(): boolean {
    const faulty = Object.keys(faults.value).length > 0
    if (faulty) refusals.value++
    return faulty
  }

  function start(kind: FormKind): void {
    if (!workspace.graph || refuses()) return
    const running = twin(kind)
    if (running) runs.select(running.number)
    else runs.ask({ kind, k: settings.value.k, ...termsOf(settingsOf(kind)) })
  }

  const result = computed(() => runs.selected && resultOf(runs.selected))
  const canFindNext = computed(() => result.value !== undefined)
  const hasGap = computed(() => result.value !== undefined && result.value.status !== 'optimal')

  /** A group of the form's k that shares no vertex with the selected run's, or with those before it. */
  function startNextGroup(): void {
    const run = runs.selected
    if (!run || !canFindNext.value || refuses()) return
    const earlierGroups = [...earlierGroupsOf(run.question), { run: run.number, k: sizeOf(run) }]
    runs.ask({ kind: 'next-group', k: settings.value.k, earlierGroups, ...termsOf(settings.value) })
  }

  /** The selected run's own question again, to the end. Its model would only delay the proof. */
  function proveSelected(): void {
    const run = runs.selected
    if (!run || !result.value) return
    const { question } = run
    const timeLimit = typed.exact ? proofLimit.value : Infinity
    const method = { ...question.method, relaxation: 'auto', exact: true, timeLimit } as const
    const running = runs.live.find(
      (other) => !rangeOf(other) && other.question.method.exact && asksTheSame(other, run),
    )
    if (running) runs.select(running.number)
    else if (question.kind === 'next-group') runs.ask({ ...question, method })
    else runs.ask({ kind: 'solve', k: sizeOf(run), conditions: question.conditions, method })
  }

  /** The menu's command: closes the selected run's gap, or else proves what the form asks. */
  function prove(): void {
    if (hasGap.value) return proveSelected()
    typed.exact = true
    start('solve')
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

  return {
    typed,
    settings,
    faults,
    twin,
    refusals,
    canFindNext,
    hasGap,
    start,
    startNextGroup,
    prove,
  }
})
