// All that passes between the page and the main process. The main process owns the state: the page
// sends requests, and learns of every change through an event.
import type { Verification } from '../certificate/verification'
import type { GraphSummary } from '../graph/graph'
import type { Expansion, Member, Picture } from '../graph/picture'
import type { Preview } from '../graph/preview'
import type { ReadingOptions } from '../graph/reading-options'
import type { Structure } from '../graph/structure'
import type { PaperProgress, PaperResults } from '../solver/paper/results'
import type { ComparisonProgress, ModelResult, Progress, Run, TimelinePoint } from '../solver/run'
import type { SolveSettings } from '../solver/settings'

export interface Sample {
  title: string
  description: string
  credit: string
  /** A subgraph size that shows something worth seeing. */
  k: number
  /** Whether it is an instance of the paper's Table 3. */
  fromPaper?: boolean
}

export interface RecentFile {
  name: string
  folder: string
}

export const EXPORT_KINDS = [
  'subgraph',
  'graph',
  'report',
  'comparison',
  'certificate',
  'paper',
] as const
export type ExportKind = (typeof EXPORT_KINDS)[number]

export interface ExportFormat {
  kind: ExportKind
  name: string
  /** Without the dot; the first is the usual one. */
  endings: readonly string[]
}

/** What can be opened and written. Requests name an entry by its index. */
export interface Catalogue {
  samples: Sample[]
  recentFiles: RecentFile[]
  exportFormats: ExportFormat[]
}

export interface OpenGraph {
  id: number
  fileName: string
  reading: ReadingOptions
  summary: GraphSummary
  sample?: Sample
}

export interface LoadFailure {
  status: 'failed'
  fileName: string
  message: string
  /** Whether other reading options could help: false for a missing or empty file. */
  hasContent: boolean
}

/** A file in the import preview. The options stay with the page until it asks to open the file. */
export interface LoadReview {
  status: 'reviewing'
  /** Tells one showing of the preview from the next. */
  id: number
  fileName: string
  reading: ReadingOptions
  /** Why loading with `reading` failed. */
  failure?: string
}

export type LoadState =
  | { status: 'idle' }
  | { status: 'loading'; fileName: string; fraction: number }
  | LoadFailure
  | LoadReview

/** A run without its list of vertices, which may be very long. */
export type RunResult = Omit<Run, 'subgraph'> & { weight: number }

export type RunState =
  | { status: 'running' | 'stopping' }
  | { status: 'finished'; result: RunResult; timeline: TimelinePoint[]; models: ModelResult[] }
  | { status: 'failed'; message: string }

/** A comparison is a run too: one of every model, whatever `relaxation` its settings name. */
export const RUN_KINDS = ['solve', 'compare'] as const
export type RunKind = (typeof RUN_KINDS)[number]

export type RunProgress = Omit<Progress, 'members'> | Omit<ComparisonProgress, 'members'>

export interface RunRecord {
  graphId: number
  /** Counts from 1 for each graph. */
  number: number
  kind: RunKind
  settings: SolveSettings
  state: RunState
}

export interface RunId {
  graphId: number
  number: number
}

/** A graph, alone or with the best subgraph that one of its runs has found so far. */
export interface Subject {
  graphId: number
  run?: number
}

export type PaperState =
  | { status: 'idle' }
  | ({ status: 'running' } & PaperProgress)
  | { status: 'finished'; results: PaperResults }
  | { status: 'failed'; message: string }

export type CheckResult =
  | { status: 'checking' }
  | { status: 'checked'; verification: Verification }
  | { status: 'no-certificate' | 'failed'; message: string }

/** The check of a certificate against a graph's file. */
export type Check = CheckResult & { certificateName: string; graphName: string }

/** What the menu may offer, which depends on the form and on the selected run. */
export interface Abilities {
  solve: boolean
  stop: boolean
  exports: ExportKind[]
}

export type View = 'network' | 'matrix'
export type Tab = View | 'structure' | 'comparison'

export type Command =
  | { name: RunKind | 'stop' | 'paper' | 'verify' }
  | { name: 'export'; format: number }
  | { name: 'show'; tab: Tab }

/** The page cannot name a path: it picks from the catalogue, or has the user pick in a dialog. */
export interface Requests {
  /** Has the present state sent as events. */
  connect(): void
  setAbilities(abilities: Abilities): void
  chooseFile(): void
  /** The chosen file goes to the import preview first. */
  chooseFileToReview(): void
  openSample(index: number): void
  openRecentFile(index: number): void
  /** Shows the import preview of the open graph's file, or of the one that just failed. */
  reviewReading(which: 'open' | 'failed'): void
  previewReading(reading: ReadingOptions): Preview
  openPreviewed(reading: ReadingOptions): void
  /** Cancels a load, or dismisses its failure or its preview. */
  abandonLoad(): void
  startRun(graphId: number, kind: RunKind, settings: SolveSettings): void
  stop(run: RunId): void
  picture(subject: Subject): Picture
  /** More neighbours of `hub`, for the picture that has the vertices `shown`. Both are ids. */
  expandPicture(subject: Subject, shown: number[], hub: number): Expansion
  structure(subject: Subject): Structure
  members(run: RunId): Member[]
  /** The name of the file written, or null if the user cancelled. */
  exportRun(run: RunId, format: number): string | null
  rerunPaper(): void
  stopPaper(): void
  exportPaper(format: number): string | null
  /** Asks for a certificate, and for a graph if none is open. */
  verifyCertificate(): void
  /** Asks for another graph to check the same certificate against. */
  verifyAgainstAnother(): void
  /** Cancels a check, or dismisses its result. */
  abandonCheck(): void
}

/** Only the preload sends this, with the path of a file that the user really dropped. */
export interface PreloadRequests extends Requests {
  openDroppedPath(path: string): void
}

export interface Events {
  catalogue: Catalogue
  load: LoadState
  graph: OpenGraph
  run: RunRecord
  progress: RunId & { progress: RunProgress }
  paper: PaperState
  check: Check | null
  command: Command
}

export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void

/** Electron garbles the message of an error that crosses IPC, so failures travel as values. */
export type Reply<Value> = { value: Value } | { error: string }

/** `window.thicket`. A request that fails rejects with a message that is fit to show. */
export type Bridge = {
  [Name in keyof Requests]: (
    ...args: Parameters<Requests[Name]>
  ) => Promise<ReturnType<Requests[Name]>>
} & {
  openDroppedFile(file: File): Promise<void>
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void
}

export const requestChannel = (name: string): string => `request:${name}`
export const eventChannel = (name: string): string => `event:${name}`
