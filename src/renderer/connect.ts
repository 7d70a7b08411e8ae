import { computed, watchEffect } from 'vue'
import type { Command, ExportKind } from '../preload/contract'
import { bridge } from './bridge'
import { useForm } from './stores/form'
import { useNotice } from './stores/notice'
import { usePaper } from './stores/paper'
import { usePicture } from './stores/picture'
import { useRuns } from './stores/runs'
import { useWorkspace } from './stores/workspace'

/** Feeds the main process's events to the stores, and keeps the menu in step with them. */
export function connect(): void {
  const [workspace, form, runs] = [useWorkspace(), useForm(), useRuns()]
  const [picture, paper, notice] = [usePicture(), usePaper(), useNotice()]

  function obey(command: Command): void {
    switch (command.name) {
      case 'solve':
      case 'compare':
        return form.start(command.name)
      case 'stop':
        return paper.shown ? void bridge.stopPaper() : runs.stopForemost()
      case 'export':
        return paper.shown ? paper.exportAs(command.format) : runs.exportSelected(command.format)
      case 'show':
        picture.tab = command.tab
        return
      case 'paper':
        return paper.show()
      case 'verify':
        return void bridge.verifyCertificate().catch(notice.complain)
    }
  }

  bridge.on('catalogue', (catalogue) => (workspace.catalogue = catalogue))
  bridge.on('load', (load) => (workspace.load = load))
  bridge.on('graph', (graph) => {
    workspace.graph = graph
    paper.shown = false
    runs.clear()
    notice.dismiss()
  })
  bridge.on('run', runs.receiveRecord)
  bridge.on('progress', runs.receiveProgress)
  bridge.on('paper', (state) => (paper.state = state))
  bridge.on('check', (check) => (workspace.check = check))
  bridge.on('command', obey)
  void bridge.connect()

  // Each is computed apart, so that the menu is rebuilt only when one really changes.
  const canSolve = computed(() => !paper.shown && workspace.graph !== undefined)
  const canStop = computed(() =>
    paper.shown ? paper.state.status === 'running' : runs.live.length > 0,
  )
  const exportable = computed<ExportKind[]>((before) => {
    const kinds = paper.shown ? paper.exportable : runs.exportable
    return before?.join() === kinds.join() ? before : kinds
  })
  watchEffect(() => {
    void bridge.setAbilities({
      solve: canSolve.value,
      stop: canStop.value,
      exports: [...exportable.value],
    })
  })
  watchEffect(() => {
    document.title = workspace.graph ? `${workspace.graph.fileName} – Thicket` : 'Thicket'
  })
}
