import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import type { Tab } from '../../preload/contract'
import { KINDS } from '../runs/run-figures'
import { useRuns } from './runs'

export type TabName = Tab | 'sweep' | 'overlap'

/** Which view the centre shows. A comparison and a sweep each open with a view of their own. */
export const useTabs = defineStore('tabs', () => {
  const runs = useRuns()

  const own = computed(() => runs.selected && KINDS[runs.selected.question.kind].tab)
  const available = computed<TabName[]>(() => [
    'network',
    'matrix',
    'structure',
    ...(own.value ? [own.value] : []),
    ...(runs.results.length > 1 ? (['overlap'] as const) : []),
  ])

  const usual = ref<TabName>('network')
  const showsOwn = ref(false)

  function show(name: string | undefined): void {
    const tab = available.value.find((each) => each === name)
    if (!tab) return
    showsOwn.value = tab === own.value
    if (!showsOwn.value) usual.value = tab
  }

  const current = computed<TabName>({
    get() {
      if (showsOwn.value && own.value) return own.value
      return available.value.includes(usual.value) ? usual.value : 'network'
    },
    set: show,
  })

  watch(
    () => runs.selectedNumber,
    () => (showsOwn.value = true),
    { flush: 'sync' },
  )
  // The overlap has nothing to say of a run that has just begun.
  watch(
    () => runs.selected?.state.status,
    (status) => {
      if (usual.value === 'overlap' && status !== 'finished') usual.value = 'network'
    },
  )

  return { available, current, show }
})
