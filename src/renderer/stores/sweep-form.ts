import { defineStore } from 'pinia'
import { computed, reactive, ref, watch } from 'vue'
import { termsOf } from '../../question/question'
import { rangeFault, sizesIn } from '../../question/sizes'
import { settingFaults } from '../../solver/settings'
import { parseCount, parseNumber } from '../typed-numbers'
import { useForm } from './form'
import { useRuns } from './runs'
import { useWorkspace } from './workspace'

const LARGEST_SUGGESTED_K = 100
const MOST_SUGGESTED_SIZES = 25
const USUAL_SECONDS = 2

/** The range of a sweep, as typed. All its other settings are the form's. */
export const useSweepForm = defineStore('sweep-form', () => {
  const [workspace, form, runs] = [useWorkspace(), useForm(), useRuns()]

  const open = ref(false)
  const typed = reactive({ from: '', to: '', step: '', timeLimit: String(USUAL_SECONDS) })

  const range = computed(() => ({
    from: parseCount(typed.from),
    to: parseCount(typed.to),
    step: parseCount(typed.step),
  }))
  const sizes = computed(() =>
    rangeFault(range.value, workspace.vertices) ? [] : sizesIn(range.value),
  )
  const settings = computed(() => ({ ...form.settings, timeLimit: parseNumber(typed.timeLimit) }))

  /** Pins that suit the first k and the last suit those between. */
  const fault = computed(
    () =>
      rangeFault(range.value, workspace.vertices) ??
      [sizes.value[0], sizes.value[sizes.value.length - 1]]
        .flatMap((k) => Object.values(settingFaults({ ...settings.value, k }, workspace.vertices)))
        .at(0),
  )

  function start(): void {
    if (!workspace.graph || fault.value) return
    runs.ask({ kind: 'sweep', sizes: sizes.value, ...termsOf(settings.value) })
    open.value = false
  }

  watch(
    () => workspace.graph,
    () => {
      open.value = false
      const { vertices } = workspace
      const to = Math.min(LARGEST_SUGGESTED_K, vertices, Math.max(10, Math.ceil(vertices / 2)))
      const step = [1, 2, 5].find((each) => to / each <= MOST_SUGGESTED_SIZES) ?? 1
      const from = Math.min(to, Math.max(2, step))
      Object.assign(typed, { from: String(from), to: String(to), step: String(step) })
    },
    { flush: 'sync' },
  )

  return { open, typed, sizes, settings, fault, start }
})
