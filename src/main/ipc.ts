import { ipcMain, type WebContents } from 'electron'
import * as v from 'valibot'
import { READING_SCHEMAS } from '../graph/reading-schema'
import {
  EXPORT_KINDS,
  RUN_KINDS,
  requestChannel,
  type PreloadRequests,
  type Reply,
} from '../preload/contract'
import { RELAXATION_CHOICES, type RelaxationChoice } from '../solver/settings'
import { describeFailure } from './failure'

type Name = keyof PreloadRequests
type Arguments<Of extends Name> = Parameters<PreloadRequests[Of]>
type Result<Of extends Name> = ReturnType<PreloadRequests[Of]>

export type Handlers = {
  [Of in Name]: (...args: Arguments<Of>) => Result<Of> | Promise<Result<Of>>
}

const index = v.pipe(v.number(), v.integer(), v.minValue(0))
const runId = v.object({ graphId: index, number: index })
const subject = v.object({ graphId: index, run: v.optional(index) })

const reading = v.strictObject(READING_SCHEMAS)

// Ranges are left to `checkSettings`, which knows the graph.
const settings = v.strictObject({
  k: v.number(),
  relaxation: v.picklist(Object.keys(RELAXATION_CHOICES) as RelaxationChoice[]),
  tolerance: v.number(),
  timeLimit: v.number(),
  threads: v.optional(v.number()),
  seed: v.number(),
})

const abilities = v.strictObject({
  solve: v.boolean(),
  stop: v.boolean(),
  exports: v.array(v.picklist(EXPORT_KINDS)),
})

const SCHEMAS: { [Of in Name]: v.GenericSchema<unknown, Arguments<Of>> } = {
  connect: v.strictTuple([]),
  setAbilities: v.strictTuple([abilities]),
  chooseFile: v.strictTuple([]),
  chooseFileToReview: v.strictTuple([]),
  openSample: v.strictTuple([index]),
  openRecentFile: v.strictTuple([index]),
  openDroppedPath: v.strictTuple([v.string()]),
  reviewReading: v.strictTuple([v.picklist(['open', 'failed'])]),
  previewReading: v.strictTuple([reading]),
  openPreviewed: v.strictTuple([reading]),
  abandonLoad: v.strictTuple([]),
  startRun: v.strictTuple([index, v.picklist(RUN_KINDS), settings]),
  stop: v.strictTuple([runId]),
  picture: v.strictTuple([subject]),
  expandPicture: v.strictTuple([subject, v.array(index), index]),
  structure: v.strictTuple([subject]),
  members: v.strictTuple([runId]),
  exportRun: v.strictTuple([runId, index]),
  rerunPaper: v.strictTuple([]),
  stopPaper: v.strictTuple([]),
  exportPaper: v.strictTuple([index]),
  verifyCertificate: v.strictTuple([]),
  verifyAgainstAnother: v.strictTuple([]),
  abandonCheck: v.strictTuple([]),
}

function serve<Of extends Name>(page: WebContents, name: Of, handler: Handlers[Of]): void {
  ipcMain.handle(requestChannel(name), async (event, ...args): Promise<Reply<Result<Of>>> => {
    const parsed = v.safeParse(SCHEMAS[name], args)
    if (event.sender !== page || !parsed.success) {
      return { error: `The request “${name}” was not understood.` }
    }
    try {
      return { value: await handler(...(parsed.output as Arguments<Of>)) }
    } catch (error) {
      return { error: describeFailure(error) }
    }
  })
}

/** Answers the page's requests, each only once its arguments have the shape of the contract. */
export function serveRequests(page: WebContents, handlers: Handlers): void {
  for (const name of Object.keys(SCHEMAS) as Name[]) serve(page, name, handlers[name])
}
