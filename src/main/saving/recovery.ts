import { removeFile } from '../../system/held-file'
import type { Emit } from '../../preload/contract'
import { findJournals, type LeftJournal } from '../../project/journal'

/** Offers the work that earlier processes left unsaved, the newest first. */
export class Recovery {
  /** This process must begin no journal of its own before then. */
  readonly searched: Promise<void>
  private journals: LeftJournal[] = []

  constructor(
    readonly folder: string,
    private readonly emit: Emit,
  ) {
    this.searched = findJournals(folder).then((journals) => {
      this.journals = journals
      this.announce()
    })
  }

  get offered(): LeftJournal | undefined {
    return this.journals[0]
  }

  announce(): void {
    const { offered } = this
    const offer = offered && { fileName: offered.fileName, runs: offered.runs, when: offered.when }
    this.emit('recovery', offer ?? null)
  }

  /** Stops offering a journal, and leaves its file. */
  withdraw(path: string): void {
    this.journals = this.journals.filter((journal) => journal.path !== path)
    this.announce()
  }

  async discard(): Promise<void> {
    const path = this.offered?.path
    if (path === undefined) return
    this.withdraw(path)
    await removeFile(path)
  }
}
