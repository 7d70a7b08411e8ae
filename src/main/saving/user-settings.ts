import { join } from 'node:path'
import * as v from 'valibot'
import { SettingsFile } from './settings-file'
import { PREFERENCES_SCHEMA } from '../window/request-schemas'
import type { Preferences } from '../../preload/contract'

const MOST_RECENT_FILES = 10

const pixels = v.pipe(v.number(), v.integer(), v.minValue(-1e6), v.maxValue(1e6))
const placement = v.object({
  bounds: v.object({ x: pixels, y: pixels, width: pixels, height: pixels }),
  maximized: v.boolean(),
})
export type Placement = v.InferOutput<typeof placement>

/** What the app remembers from one start to the next. */
export class UserSettings {
  /** Graphs and projects, newest first. */
  readonly recentFiles: SettingsFile<string[]>
  readonly preferences: SettingsFile<Preferences>
  readonly placement: SettingsFile<Placement | undefined>
  /** Where the last file dialog ended. */
  readonly folder: SettingsFile<string | undefined>
  readonly recoveryFolder: string

  constructor(home: string) {
    const file = (name: string): string => join(home, `${name}.json`)
    this.recentFiles = new SettingsFile(file('recent-files'), v.array(v.string()), [])
    // Chromium keeps a file called Preferences in the same folder.
    this.preferences = new SettingsFile(file('settings'), PREFERENCES_SCHEMA, {})
    this.placement = new SettingsFile(file('window'), v.optional(placement), undefined)
    this.folder = new SettingsFile(file('last-folder'), v.optional(v.string()), undefined)
    this.recoveryFolder = join(home, 'recovery')
  }

  addRecentFile(path: string): void {
    const others = this.recentFiles.value.filter((other) => other !== path)
    this.recentFiles.value = [path, ...others].slice(0, MOST_RECENT_FILES)
  }

  async saved(): Promise<void> {
    const all = [this.recentFiles, this.preferences, this.placement, this.folder]
    await Promise.all(all.map(({ saved }) => saved))
  }
}
