import { removeFile } from '../../system/held-file'
import { Journal } from '../../project/journal'
import type { Paths, Project } from '../../project/project'
import { writeProject } from '../../project/project-file'
import type { Outcome } from '../../solver/run'

const outcomesOf = ({ runs }: Project): Outcome[] => runs.flatMap(({ outcomes }) => outcomes)

const sameItems = <Item>(a: Item[], b: Item[]): boolean =>
  a.length === b.length && new Set([...a, ...b]).size === new Set(a).size

/** A failed journal costs only the safety net, and the next change tries again. */
const warn = (error: Error): void => console.warn(`Cannot keep work for recovery: ${error.message}`)

/** Knows what of the work on one graph is saved, and keeps a journal while a result is not. */
export class Autosave {
  /** Settles once the journal is as the last call left it. */
  settled: Promise<void> = Promise.resolve()
  private readonly journal: Journal
  private journaling = false
  /** The work as its file holds it. */
  private saved: Project

  /** Work that was recovered from `leftJournal` is unsaved, and that file stays until it is safe. */
  constructor(
    folder: string,
    opened: Project,
    private leftJournal?: string,
  ) {
    this.journal = new Journal(folder)
    this.saved = leftJournal === undefined ? opened : { ...opened, runs: [] }
  }

  /** The selected run and tab are saved, but are not worth a question; nor is the page's first layout. */
  isUnsaved(project: Project): boolean {
    const { pins, view } = this.saved
    return !(
      sameItems(outcomesOf(project), outcomesOf(this.saved)) &&
      sameItems(project.pins.include, pins.include) &&
      sameItems(project.pins.exclude, pins.exclude) &&
      (view.layout === undefined || view.layout === project.view.layout)
    )
  }

  follow(project: Project, paths: Paths): void {
    const saved = new Set(outcomesOf(this.saved))
    if (outcomesOf(project).every((outcome) => saved.has(outcome))) return this.discard()
    this.journaling = true
    this.track(this.journal.keep(project, { ...paths }))
  }

  async save(path: string, project: Project): Promise<void> {
    await writeProject(path, project)
    this.saved = project
  }

  /** Gives up the journal. */
  discard(): void {
    if (!this.journaling) return
    this.journaling = false
    this.track(this.journal.discard())
  }

  private track(operation: Promise<void>): void {
    const done = operation.then(async () => {
      if (this.leftJournal !== undefined) await removeFile(this.leftJournal)
      this.leftJournal = undefined
    })
    this.settled = Promise.all([this.settled, done.catch(warn)]).then(() => {})
  }
}
