import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { ExportKind, PaperState } from '../../preload/contract'
import { bridge } from '../bridge'
import { useNotice } from './notice'

/** The rerun of the paper. Its view covers the others, and the rerun goes on without it. */
export const usePaper = defineStore('paper', () => {
  const notice = useNotice()

  const state = shallowRef<PaperState>({ status: 'idle' })
  const shown = ref(false)
  const exportable = computed<ExportKind[]>(() =>
    state.value.status === 'finished' ? ['paper'] : [],
  )

  function show(): void {
    shown.value = true
    if (state.value.status === 'idle') bridge.rerunPaper().catch(notice.complain)
  }

  function exportAs(format: number): void {
    notice.followExport(bridge.exportPaper(format))
  }

  return { state, shown, exportable, show, exportAs }
})
