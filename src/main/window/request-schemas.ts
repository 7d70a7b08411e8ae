import * as v from 'valibot'
import { READING_SCHEMAS } from '../../read/reading-schema'
import { EXPORT_KINDS, RUN_KINDS, type PreloadRequests } from '../../preload/contract'
import { PINS_ENTRIES, SETTINGS_ENTRIES, VIEW_ENTRIES } from '../../project/schemas'
import { MOST_SWEEP_SIZES } from '../../report/sweep-figures'

const MOST_IMAGE_BYTES = 2 ** 28

const index = v.pipe(v.number(), v.integer(), v.minValue(0))
const shortText = v.pipe(v.string(), v.maxLength(1000))
const flag = v.optional(v.boolean())

const runId = v.object({ graphId: index, number: index, k: v.optional(index) })
const subject = v.object({ graphId: index, run: v.optional(index), k: v.optional(index) })

const reading = v.strictObject(READING_SCHEMAS)

const settings = v.strictObject(SETTINGS_ENTRIES)
const sweepSettings = v.omit(settings, ['k'])
const sizes = v.pipe(v.array(v.number()), v.nonEmpty(), v.maxLength(MOST_SWEEP_SIZES))

const abilities = v.strictObject({
  solve: v.boolean(),
  stop: v.boolean(),
  exports: v.array(v.picklist(EXPORT_KINDS)),
  prove: flag,
  nextGroup: flag,
  image: flag,
})

export const PREFERENCES_SCHEMA = v.pipe(
  v.record(shortText, v.union([shortText, v.pipe(v.number(), v.finite()), v.boolean()])),
  v.maxEntries(100),
)

const image = v.variant('format', [
  v.strictObject({
    format: v.literal('png'),
    bytes: v.pipe(
      v.instance(Uint8Array),
      v.check(({ length }) => length <= MOST_IMAGE_BYTES),
    ),
  }),
  v.strictObject({
    format: v.literal('svg'),
    text: v.pipe(v.string(), v.maxLength(MOST_IMAGE_BYTES)),
  }),
])

const nothing = v.strictTuple([])

/** The shape of each request's arguments. */
export const REQUEST_SCHEMAS: {
  [Name in keyof PreloadRequests]: v.GenericSchema<unknown, Parameters<PreloadRequests[Name]>>
} = {
  connect: nothing,
  setAbilities: v.strictTuple([abilities]),
  setPreferences: v.strictTuple([PREFERENCES_SCHEMA]),
  chooseFile: nothing,
  chooseProject: nothing,
  saveProject: nothing,
  saveProjectAs: nothing,
  closeGraph: nothing,
  recover: nothing,
  discardRecovery: nothing,
  chooseFileToReview: nothing,
  openSample: v.strictTuple([index]),
  openRecentFile: v.strictTuple([index]),
  openDroppedPath: v.strictTuple([v.string()]),
  reviewReading: v.strictTuple([v.picklist(['open', 'failed'])]),
  previewReading: v.strictTuple([reading]),
  openPreviewed: v.strictTuple([reading]),
  abandonLoad: nothing,
  startRun: v.strictTuple([index, v.picklist(RUN_KINDS), settings]),
  startSweep: v.strictTuple([index, sizes, sweepSettings]),
  startNextGroup: v.strictTuple([runId, settings]),
  proveRun: v.strictTuple([runId, settings]),
  stop: v.strictTuple([runId]),
  deleteRun: v.strictTuple([runId]),
  restoreRun: v.strictTuple([runId]),
  setPins: v.strictTuple([index, v.strictObject(PINS_ENTRIES)]),
  setView: v.strictTuple([index, v.strictObject(VIEW_ENTRIES)]),
  picture: v.strictTuple([subject]),
  expandPicture: v.strictTuple([subject, v.array(index), index]),
  revealVertex: v.strictTuple([subject, v.array(index), index]),
  structure: v.strictTuple([subject]),
  members: v.strictTuple([runId]),
  nearMisses: v.strictTuple([runId]),
  findVertices: v.strictTuple([subject, shortText]),
  compareRuns: v.strictTuple([runId, runId]),
  exportRun: v.strictTuple([runId, index]),
  saveImage: v.strictTuple([shortText, image]),
  rerunPaper: nothing,
  stopPaper: nothing,
  exportPaper: v.strictTuple([index]),
  verifyCertificate: nothing,
  verifyAgainstAnother: nothing,
  abandonCheck: nothing,
}
