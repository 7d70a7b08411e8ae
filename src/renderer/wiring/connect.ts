import { watchEffect } from 'vue'
import type { OpenGraph } from '../../preload/contract'
import { bridge } from '../bridge'
import { useHistory } from '../stores/history'
import { useNotice } from '../stores/notice'
import { usePaper } from '../stores/paper'
import { NO_PINS, usePins } from '../stores/pins'
import { useRuns } from '../stores/runs'
import { useWorkspace } from '../stores/workspace'
import { followMenu } from './commands'
import { rememberSettings, rememberView } from './persistence'

/** Feeds the main process's events to the stores. */
export function connect(): void {
  const [workspace, runs, pins] = [useWorkspace(), useRuns(), usePins()]
  const [history, paper, notice] = [useHistory(), usePaper(), useNotice()]

  function replaceGraph(graph?: OpenGraph): void {
    pins.current = NO_PINS
    workspace.graph = graph
    paper.shown = false
    runs.clear()
    history.clear()
    notice.dismiss()
  }

  bridge.on('catalogue', (catalogue) => (workspace.catalogue = catalogue))
  bridge.on('load', (load) => (workspace.load = load))
  bridge.on('graph', replaceGraph)
  bridge.on('graphClosed', () => replaceGraph())
  bridge.on('pins', (given) => (pins.current = given))
  bridge.on('run', runs.receiveRecord)
  bridge.on('runDeleted', runs.receiveDeletion)
  bridge.on('progress', runs.receiveProgress)
  bridge.on('project', (project) => (workspace.project = project))
  bridge.on('recovery', (offer) => (workspace.recovery = offer))
  bridge.on('paper', (state) => (paper.state = state))
  bridge.on('check', (check) => (workspace.check = check))
  followMenu()
  rememberSettings()
  rememberView()
  void bridge.connect()

  watchEffect(() => {
    const { graph, project } = workspace
    const name = `${project.unsaved ? '• ' : ''}${project.name ?? graph?.fileName}`
    document.title = graph ? `${name} – Thicket` : 'Thicket'
  })
}
