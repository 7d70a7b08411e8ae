// What the main process keeps for the page: the settings for the next start, and the view for a project.
import { computed, watch } from 'vue'
import { isLayoutName } from '../../drawing/network/network'
import type { Preferences, ViewState } from '../../preload/contract'
import { RELAXATION_CHOICES, type RelaxationChoice } from '../../solver/settings'
import { bridge } from '../bridge'
import { sizeOf } from '../runs/watched-run'
import { useForm } from '../stores/form'
import { useNotice } from '../stores/notice'
import { usePicture } from '../stores/picture'
import { useRuns } from '../stores/runs'
import { useSweepForm } from '../stores/sweep-form'
import { useTabs } from '../stores/tabs'
import { useWorkspace } from '../stores/workspace'

/** "Prove optimal" is not among them: a first Solve should never run without end. */
const TEXT_FIELDS = ['timeLimit', 'tolerance', 'threads', 'seed'] as const

export function rememberSettings(): void {
  const [form, sweepForm, picture] = [useForm(), useSweepForm(), usePicture()]
  let kept: Preferences | undefined

  bridge.on('preferences', (preferences) => {
    kept = preferences
    const { relaxation, layout, sweepTimeLimit } = preferences
    for (const name of TEXT_FIELDS) form.typed[name] = String(preferences[name] ?? form.typed[name])
    sweepForm.typed.timeLimit = String(sweepTimeLimit ?? sweepForm.typed.timeLimit)
    if (Object.hasOwn(RELAXATION_CHOICES, String(relaxation))) {
      form.typed.relaxation = relaxation as RelaxationChoice
    }
    if (isLayoutName(layout)) picture.layout = layout
  })

  /** A faulty field keeps its last sound value. */
  const sound = computed(() => ({
    ...Object.fromEntries(
      TEXT_FIELDS.filter(
        (name) => !form.faults[name] && !(name === 'timeLimit' && form.typed.exact),
      ).map((name) => [name, form.typed[name]]),
    ),
    ...(!sweepForm.fault && { sweepTimeLimit: sweepForm.typed.timeLimit }),
    relaxation: form.typed.relaxation,
    layout: picture.layout,
  }))
  watch(
    () => JSON.stringify(sound.value),
    () => {
      kept = { ...kept, ...sound.value }
      bridge.setPreferences(kept).catch(useNotice().complain)
    },
  )
}

export function rememberView(): void {
  const [workspace, form, runs] = [useWorkspace(), useForm(), useRuns()]
  const [picture, tabs] = [usePicture(), useTabs()]

  const view = computed<ViewState>(() => ({
    layout: picture.layout,
    tab: tabs.current,
    run: runs.selected?.number,
    k: runs.selected?.k,
  }))
  /** What the main process has. A graph's view comes after its runs, and until then none is sent. */
  let known: { graphId?: number; text?: string } = {}

  bridge.on('view', ({ layout, tab, run, k }) => {
    if (isLayoutName(layout)) picture.layout = layout
    if (run !== undefined) runs.select(run, k)
    if (runs.selected) form.typed.k = String(sizeOf(runs.selected))
    tabs.show(tab)
    known = { graphId: workspace.graph?.id, text: JSON.stringify(view.value) }
  })

  watch(
    () => JSON.stringify(view.value),
    (text) => {
      const graphId = workspace.graph?.id
      if (graphId === undefined || graphId !== known.graphId || text === known.text) return
      known = { graphId, text }
      bridge.setView(graphId, view.value).catch(useNotice().complain)
    },
  )
}
