import { basename } from 'node:path'
import { InputError } from '../../graph/input-error'
import type { Emit, ProjectState } from '../../preload/contract'
import { PROJECT_FORMAT } from '../../project/project-file'
import type { Dialogs } from '../window/dialogs'
import { describeFailure } from '../failure'
import { stemOf } from '../file-names'
import type { GraphSession } from '../work/graph-session'
import { Autosave } from './autosave'

interface Tracked {
  session: GraphSession
  autosave: Autosave
}

/** Saves the open work, and asks before any of it is lost. */
export class ProjectSaver {
  private tracked?: Tracked
  /** Settles once every save so far has ended. */
  private saves: Promise<unknown> = Promise.resolve()
  private savesUnderWay = 0
  /** Settles once the journals of graphs that were closed are gone. */
  private discards: Promise<unknown> = Promise.resolve()
  private asking = false

  constructor(
    private readonly emit: Emit,
    private readonly dialogs: Dialogs,
    private readonly recoveryFolder: string,
    private readonly onSaved: (path: string) => void,
  ) {}

  get state(): ProjectState {
    const { tracked } = this
    const path = tracked?.session.paths.project
    return {
      name: path === undefined ? null : basename(path),
      unsaved: tracked?.autosave.isUnsaved(tracked.session.project) ?? false,
      saving: this.savesUnderWay > 0,
    }
  }

  announce(): void {
    this.emit('project', this.state)
  }

  /** Gives up the work so far, and looks after that of `session`, which may come from a journal. */
  track(session?: GraphSession, leftJournal?: string): void {
    if (this.tracked) {
      this.tracked.session.onChange = () => {}
      this.tracked.autosave.discard()
      this.discards = Promise.all([this.discards, this.tracked.autosave.settled]).then(() => {})
    }
    this.tracked = session && {
      session,
      autosave: new Autosave(this.recoveryFolder, session.project, leftJournal),
    }
    if (session) session.onChange = () => this.follow()
    this.follow()
  }

  /** The name of the file written, or null if the user cancelled. */
  async save({ anew = false } = {}): Promise<string | null> {
    const { tracked } = this
    if (!tracked) throw new InputError('There is nothing to save yet.')
    const path = await this.destination(tracked.session, anew)
    if (!path) return null
    await this.write(tracked, path)
    return basename(path)
  }

  /** Whether the open work may go: it is saved, or the user gives it up. Never rejects. */
  async confirmClose(): Promise<boolean> {
    if (this.asking) return false
    this.asking = true
    try {
      await this.saves
      return this.tracked ? await this.ask(this.tracked) : true
    } catch (error) {
      await this.dialogs.showFailure('Your work was not saved.', describeFailure(error))
      return false
    } finally {
      this.asking = false
    }
  }

  async settled(): Promise<void> {
    await this.saves
    await Promise.all([this.discards, this.tracked?.autosave.settled])
  }

  private async ask(tracked: Tracked): Promise<boolean> {
    const { runs, source } = tracked.session
    const { name, unsaved } = this.state
    if (!unsaved && runs.liveCount === 0) return true
    const choice = await this.dialogs.askAboutUnsaved(name ?? source.fileName, runs.liveCount > 0)
    if (choice !== 'save') return choice === 'discard'
    const path = await this.destination(tracked.session, false)
    if (!path) return false
    await runs.stopAll()
    await this.write(tracked, path)
    return true
  }

  private async destination(
    { paths: { project }, source }: GraphSession,
    anew: boolean,
  ): Promise<string | undefined> {
    if (project !== undefined && !anew) return project
    const stem = stemOf(project === undefined ? source.fileName : basename(project))
    const title = 'Save the project'
    return this.dialogs.chooseDestination({ title, stem, format: PROJECT_FORMAT, onlyFormat: true })
  }

  /** One after the other, so that an older state never lands on a newer. */
  private write({ session, autosave }: Tracked, path: string): Promise<void> {
    this.savesUnderWay++
    this.announce()
    const write = this.saves
      .then(async () => {
        await autosave.save(path, session.project)
        session.paths.project = path
        this.onSaved(path)
      })
      .finally(() => {
        this.savesUnderWay--
        this.follow()
      })
    this.saves = write.catch(() => {})
    return write
  }

  private follow(): void {
    const { tracked } = this
    tracked?.autosave.follow(tracked.session.project, tracked.session.paths)
    this.announce()
  }
}
