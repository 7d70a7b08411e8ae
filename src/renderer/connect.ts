import { computed, watchEffect } from 'vue'
import type { Command } from '../preload/contract'
import { bridge } from './bridge'
import { useForm } from './stores/form'
import { useNotice } from './stores/notice'
import { usePicture } from './stores/picture'
import { useRuns } from './stores/runs'
import { useWorkspace } from './stores/workspace'

/** Feeds the main process's events to the stores, and keeps the menu in step with them. */
export function connect(): void {
  const [workspace, form, runs] = [useWorkspace(), useForm(), useRuns()]
  const [picture, notice] = [usePicture(), useNotice()]

  function obey(command: Command): void {
    if (command.name === 'solve') form.solve()
    else if (command.name === 'stop') runs.stopForemost()
    else if (command.name === 'export') runs.exportSelected(command.format)
    else if (command.name === 'show') picture.view = command.view
  }

  bridge.on('catalogue', (catalogue) => (workspace.catalogue = catalogue))
  bridge.on('load', (load) => (workspace.load = load))
  bridge.on('graph', (graph) => {
    workspace.graph = graph
    runs.clear()
    notice.dismiss()
  })
  bridge.on('run', runs.receiveRecord)
  bridge.on('progress', runs.receiveProgress)
  bridge.on('command', obey)
  void bridge.connect()

  // Each is computed apart, so that the menu is rebuilt only when one really changes.
  const canSolve = computed(() => workspace.graph !== undefined)
  const canStop = computed(() => runs.live.length > 0)
  const canExport = computed(() => runs.selected?.state.status === 'finished')
  watchEffect(() => {
    void bridge.setAbilities({
      solve: canSolve.value,
      stop: canStop.value,
      export: canExport.value,
    })
  })
  watchEffect(() => {
    document.title = workspace.graph ? `${workspace.graph.fileName} – Thicket` : 'Thicket'
  })
}
