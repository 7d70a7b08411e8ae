import { computed, watchEffect } from 'vue'
import type { Abilities, Command } from '../../preload/contract'
import { bridge } from '../bridge'
import { useForm } from '../stores/form'
import { useHistory } from '../stores/history'
import { useImages } from '../stores/images'
import { useNotice } from '../stores/notice'
import { usePaper } from '../stores/paper'
import { useRuns } from '../stores/runs'
import { useSweepForm } from '../stores/sweep-form'
import { useTabs } from '../stores/tabs'
import { useWorkspace } from '../stores/workspace'

/** A text field undoes its own typing first. Says whether there was any. */
function undoneInField(action: 'undo' | 'redo'): boolean {
  const field = document.activeElement
  const isText = field instanceof HTMLInputElement && field.selectionStart !== null
  return isText && field.dataset.typedIn !== undefined && document.execCommand(action)
}

/** Chromium's undo reaches back into every field, so it serves only one that was typed in since it got the focus. */
function watchTyping(): void {
  document.addEventListener('input', ({ target }) => {
    if (target instanceof HTMLElement) target.dataset.typedIn = ''
  })
  document.addEventListener('focusout', ({ target }) => {
    if (target instanceof HTMLElement) delete target.dataset.typedIn
  })
}

/** Obeys the application's menu, and tells it what can be done. */
export function followMenu(): void {
  const [workspace, form, sweepForm, runs] = [useWorkspace(), useForm(), useSweepForm(), useRuns()]
  const [tabs, paper, images, history] = [useTabs(), usePaper(), useImages(), useHistory()]
  const notice = useNotice()

  function obey(command: Command): void {
    switch (command.name) {
      case 'solve':
      case 'compare':
        return sweepForm.open ? sweepForm.start() : form.start(command.name)
      case 'prove':
        return form.prove()
      case 'nextGroup':
        return form.startNextGroup()
      case 'sweep':
        sweepForm.open = true
        return
      case 'stop':
        return paper.shown ? void bridge.stopPaper() : runs.stopForemost()
      case 'undo':
      case 'redo':
        if (!undoneInField(command.name) && !paper.shown) history[command.name]()
        return
      case 'find':
        return document.querySelector<HTMLElement>('[role=search] input')?.focus()
      case 'export':
        return paper.shown ? paper.exportAs(command.format) : runs.exportSelected(command.format)
      case 'exportImage':
        return images.save(command.format)
      case 'show':
        return tabs.show(command.tab)
      case 'showSweep':
        return tabs.show('sweep')
      case 'showOverlap':
        return tabs.show('overlap')
      case 'save':
        return notice.followExport(bridge.saveProject())
      case 'saveAs':
        return notice.followExport(bridge.saveProjectAs())
      case 'help':
        workspace.helpOpen = true
        return
      case 'paper':
        return paper.show()
      case 'verify':
        return void bridge.verifyCertificate().catch(notice.complain)
    }
  }

  bridge.on('command', obey)
  watchTyping()

  // As text, so that the menu is rebuilt only when something really changes.
  const abilities = computed(() => {
    const solve = !paper.shown && workspace.graph !== undefined
    return JSON.stringify({
      solve,
      prove: solve,
      nextGroup: solve && form.canFindNext,
      stop: paper.shown ? paper.state.status === 'running' : runs.live.length > 0,
      exports: paper.shown ? paper.exportable : runs.exportable,
      image: images.figures.length > 0,
    } satisfies Abilities)
  })
  watchEffect(() => void bridge.setAbilities(JSON.parse(abilities.value)))
}
