import { open, stat } from 'node:fs/promises'
import { writeFileAtomically } from '../system/atomic-file'
import { hasEnding, type FileFormat } from '../system/file-format'
import { Contents, explainDamage } from './contents'
import { demand } from './damage'
import type { Project } from './project'
import { graphRecord, outcomeRecord, record, runRecord, stateRecord } from './project-records'
import { head, looksLikeProject, recordBytes, type ReadingControl } from './records'
import type { TypedRecord } from './schemas'

const ENDING = 'thicket'
export const PROJECT_FORMAT: FileFormat = { name: 'Thicket project', endings: [ENDING] }

export const hasProjectEnding = (path: string): boolean => hasEnding(path, ENDING)

/** By its ending or its first bytes. A pipe is not looked into, as it can be read only once. */
export async function isProjectFile(path: string): Promise<boolean> {
  if (hasProjectEnding(path)) return true
  try {
    if (!(await stat(path)).isFile()) return false
    const file = await open(path)
    const { buffer } = await file.read(Buffer.alloc(64), 0, 64, 0).finally(() => file.close())
    return looksLikeProject(buffer)
  } catch {
    // The graph readers say why the file cannot be read.
    return false
  }
}

function* recordsOf(project: Project): Generator<TypedRecord> {
  yield graphRecord(project)
  yield stateRecord(project)
  let records = 2
  for (const run of project.runs) {
    yield runRecord(run)
    for (const outcome of run.outcomes) yield outcomeRecord(run.number, outcome)
    records += 1 + run.outcomes.length
  }
  yield record('DONE', { records })
}

/** Atomically: whatever happens, the path holds the old file or the new one. */
export function writeProject(path: string, project: Project): Promise<void> {
  return writeFileAtomically(path, recordBytes(recordsOf(project), head()))
}

/** Rejects with an InputError unless the whole file is sound. */
export async function readProject(path: string, control: ReadingControl = {}): Promise<Project> {
  try {
    const contents = new Contents()
    await contents.read(path, control)
    demand(contents.complete, 'parts of it are missing')
    return await contents.restore(control.signal)
  } catch (error) {
    explainDamage(error)
  }
}
