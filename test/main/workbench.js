import { onTestFinished, vi } from 'vitest'
import { ProjectSaver } from '../../src/main/saving/project-saver'
import { Recovery } from '../../src/main/saving/recovery'
import { sessionHandlers } from '../../src/main/work/session-handlers'
import { Workspace } from '../../src/main/work/workspace'
import { newFolder } from '../graph/files'
import { engine, settingsFor } from '../project/support'
import { WAIT_MS } from '../support/patience'
import { questionOf } from '../support/questions'

/** The main process without Electron. `page` is what its events have told. */
export function workbench(recoveryFolder = newFolder()) {
  const page = { runs: new Map() }
  const emit = (name, payload) => {
    // As IPC would.
    page[name] = structuredClone(payload)
    if (name === 'graph' || name === 'graphClosed') page.runs.clear()
    if (name === 'run' && payload.graphId === page.graph.id) page.runs.set(payload.number, page.run)
    if (name === 'runDeleted') page.runs.delete(payload.number)
  }
  const dialogs = { askAboutUnsaved: vi.fn(), chooseDestination: vi.fn(), showFailure: vi.fn() }
  const recovery = new Recovery(recoveryFolder, emit)
  const saver = new ProjectSaver(emit, dialogs, recoveryFolder, () => {})
  const workspace = new Workspace(engine, emit, saver, recovery, () => {})
  const requests = sessionHandlers((graphId) => workspace.sessionOf(graphId))
  onTestFinished(async () => {
    await workspace.stopEverything()
    await saver.settled()
  })

  /** The id of the run that `start` begins, once it has ended. */
  async function finish(start) {
    start()
    const { graphId, number } = page.run
    await vi.waitUntil(() => page.runs.get(number).state.result, { timeout: WAIT_MS, interval: 5 })
    return { graphId, number }
  }
  const start = (kind, plan, own) =>
    requests.ask(page.graph.id, questionOf(kind, settingsFor(plan), own))
  const ask = (...question) => finish(() => start(...question))
  const solve = (plan) => ask('solve', plan)
  return { page, dialogs, recovery, saver, workspace, requests, start, ask, solve, recoveryFolder }
}

const clique = (names) => names.flatMap((a, at) => names.slice(0, at).map((b) => `${a} ${b}`))

/** Cliques of five, four and three in a chain, and `near`, who knows three of the first. */
export const CLIQUES = [
  ...clique(['a1', 'a2', 'a3', 'a4', 'a5']),
  ...clique(['b1', 'b2', 'b3', 'b4']),
  ...clique(['c1', 'c2', 'c3']),
  ...['a1 b1', 'b2 c1', 'near a1', 'near a2', 'near a3'],
].join('\n')
