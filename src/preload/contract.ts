// All that passes between the page and the main process. The main process owns the state: the page
// sends requests, and learns of every change through an event.
import type { Verification } from '../certificate/verification'
import type { GraphSummary } from '../graph/graph'
import type { Expansion, Picture, PictureVertex } from '../graph/picture'
import type { OutputKind } from '../output/output-kind'
import type { AnswerProgress } from '../question/answer'
import type { Question } from '../question/question'
import type { Preview } from '../read/preview'
import type { ReadingOptions } from '../read/reading-options'
import type { Structure } from '../graph/structure'
import type { Pins, ViewState } from '../project/project'
import type { PaperProgress, PaperResults } from '../solver/paper/results'
import type { ModelResult, Run, TimelinePoint } from '../solver/run'

export type { Pins, ViewState }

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
  isProject: boolean
}

export type ExportKind = OutputKind | 'paper'

export interface ExportFormat {
  kind: ExportKind
  /** Of the kind. */
  title: string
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
  /** Whether its file can be read again with other options. A project holds the graph, not the file. */
  hasSource: boolean
}

/** What the page wants back at the next start, under names of its own choosing. */
export type Preferences = Record<string, string | number | boolean>

export interface ProjectState {
  /** Of the project's file; null until the work has one. */
  name: string | null
  unsaved: boolean
  saving: boolean
}

/** Work that was not saved when the app last ended without closing. */
export interface RecoveryOffer {
  fileName: string
  runs: number
  /** When it was last kept, in milliseconds since 1970. */
  when: number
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

/** One result of an answer. */
export interface Step {
  result: RunResult
  timeline: TimelinePoint[]
  models: ModelResult[]
}

/** A finished run has a step for each k that it reached, ascending, and shows the first. */
export type RunState =
  | { status: 'running' | 'stopping' }
  | ({ status: 'finished'; steps: Step[]; outputs: OutputKind[] } & Step)
  | { status: 'failed'; message: string }

export type RunProgress = Omit<AnswerProgress, 'members' | 'outcomes'>

/** The subgraph that a run found for size `k`. The run may since have been deleted. */
export interface GroupId {
  run: number
  k: number
}

export interface RunRecord {
  graphId: number
  /** Counts from 1 for each graph. A deleted run leaves a gap. */
  number: number
  question: Question<GroupId>
  state: RunState
}

export interface RunId {
  graphId: number
  number: number
  /** Picks one of a sweep's finished sizes; the first if absent. */
  k?: number
}

/** A graph, alone or with the best subgraph that one of its runs has found so far. */
export interface Subject {
  graphId: number
  run?: number
  k?: number
}

/** A vertex in a table. `member` and the inner figures speak of the subject's subgraph. */
export interface VertexRow extends PictureVertex {
  /** The relaxation's y, if the run has one. */
  share?: number
  /** For a near miss: the weight lost by the best swap that lets it in, and the member that leaves. */
  loss?: number
  replaces?: { id: number; name: string }
}

export type GroupVertex = PictureVertex
export type GroupPicture = Picture
export type GroupExpansion = Expansion

/** `names` holds the first 500. */
export type Overlap = Record<'shared' | 'onlyA' | 'onlyB', { count: number; names: string[] }>

export const IMAGE_FORMATS = ['png', 'svg'] as const
export type ImageFormat = (typeof IMAGE_FORMATS)[number]
export type Image = { format: 'png'; bytes: Uint8Array } | { format: 'svg'; text: string }

export type PaperState =
  | { status: 'idle' }
  | ({ status: 'running' } & PaperProgress)
  | { status: 'finished'; results: PaperResults }
  | { status: 'failed'; message: string }

export type CheckResult =
  | { status: 'checking'; fraction?: number }
  | { status: 'checked'; verification: Verification }
  | { status: 'no-certificate' | 'failed'; message: string }

/** The check of a certificate against a graph's file. */
export type Check = CheckResult & { certificateName: string; graphName: string }

/** What the menu may offer, which depends on the form and on the selected run. */
export interface Abilities {
  solve: boolean
  stop: boolean
  exports: ExportKind[]
  prove?: boolean
  nextGroup?: boolean
  /** Whether there is a picture or a chart to export. */
  image?: boolean
}

export type View = 'network' | 'matrix'
export type Tab = View | 'structure' | 'comparison'

export type Command =
  | { name: 'solve' | 'compare' | 'stop' | 'paper' | 'verify' }
  | { name: 'sweep' | 'prove' | 'nextGroup' | 'undo' | 'redo' | 'find' | 'help' }
  | { name: 'save' | 'saveAs' | 'showSweep' | 'showOverlap' }
  | { name: 'export'; format: number }
  | { name: 'exportImage'; format: ImageFormat }
  | { name: 'show'; tab: Tab }

/** The requests that the open graph answers alone. Each names the graph that it means. */
export interface SessionRequests {
  ask(graphId: number, question: Question<GroupId>): void
  stop(run: RunId): void
  /** Stops the run if it is live. It can be restored for as long as the graph is open. */
  deleteRun(run: RunId): void
  restoreRun(run: RunId): void
  setPins(graphId: number, pins: Pins): void
  setView(graphId: number, view: ViewState): void
  /** That of a next group holds the earlier groups too, and its own members have the last `group`. */
  picture(subject: Subject): Picture
  /** More neighbours of `hub`, for the picture that has the vertices `shown`. Both are ids. */
  expandPicture(subject: Subject, shown: number[], hub: number): Expansion
  /** One more vertex, which is not among `shown`, with its edges to them. */
  revealVertex(subject: Subject, shown: number[], vertex: number): Expansion
  structure(subject: Subject): Structure
  /** The most strongly tied first, up to 5,000. */
  members(run: RunId): VertexRow[]
  /** Outsiders that would almost enter, the nearest first. */
  nearMisses(run: RunId): VertexRow[]
  /** The best matches first, in any letter case. */
  findVertices(subject: Subject, text: string): VertexRow[]
  compareRuns(a: RunId, b: RunId): Overlap
}

/** The page cannot name a path: it picks from the catalogue, or has the user pick in a dialog. */
export interface Requests extends SessionRequests {
  /** Has the present state sent as events. */
  connect(): void
  setAbilities(abilities: Abilities): void
  setPreferences(preferences: Preferences): void
  /** A graph or a project. Like all that replaces the open graph, it asks about unsaved work. */
  chooseFile(): void
  chooseProject(): void
  /** The name of the file written, or null if the user cancelled. */
  saveProject(): string | null
  saveProjectAs(): string | null
  /** Back to the start screen. */
  closeGraph(): void
  recover(): void
  discardRecovery(): void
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
  /** The name of the file written, or null if the user cancelled. */
  exportRun(run: RunId, format: number): string | null
  /** `name` is a suggestion, without folder or ending. Answers as `exportRun` does. */
  saveImage(name: string, image: Image): string | null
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

export interface Events {
  catalogue: Catalogue
  load: LoadState
  preferences: Preferences
  recovery: RecoveryOffer | null
  /** Followed by its pins, its runs, then its view. */
  graph: OpenGraph
  graphClosed: null
  project: ProjectState
  /** Neither is sent in answer to the page's own `setPins` and `setView`. */
  pins: Pins
  view: ViewState
  run: RunRecord
  runDeleted: RunId
  progress: RunId & { progress: RunProgress }
  paper: PaperState
  check: Check | null
  command: Command
}

export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void

/** Electron garbles the message of an error that crosses IPC, so failures travel as values. */
export type Reply<Value> = { value: Value } | { error: string }

/** `window.thicket`. */
export interface Preload {
  /** One that fails rejects with a message that is fit to show. */
  request(name: keyof Requests, ...args: unknown[]): Promise<unknown>
  openDroppedFile(file: File): Promise<void>
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void
}

export const REQUEST_CHANNEL = 'request'
/** Only the preload sends on it, with the path of a file that the user really dropped. */
export const DROP_CHANNEL = 'drop'
export const eventChannel = (name: string): string => `event:${name}`
