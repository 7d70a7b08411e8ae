import * as v from 'valibot'
import { OUTPUTS } from '../../output/outputs'
import { questionSchema } from '../../question/schema'
import { READING_SCHEMAS } from '../../read/reading-schema'
import type { ExportKind, Requests } from '../../preload/contract'
import { PINS_ENTRIES, VIEW_ENTRIES } from '../../project/schemas'

const MOST_IMAGE_BYTES = 2 ** 28

const index = v.pipe(v.number(), v.integer(), v.minValue(0))
const shortText = v.pipe(v.string(), v.maxLength(1000))
const flag = v.optional(v.boolean())

const runId = v.object({ graphId: index, number: index, k: v.optional(index) })
const subject = v.object({ graphId: index, run: v.optional(index), k: v.optional(index) })

const reading = v.strictObject(READING_SCHEMAS)

const question = questionSchema(v.strictObject({ run: index, k: index }))

const abilities = v.strictObject({
  solve: v.boolean(),
  stop: v.boolean(),
  exports: v.array(v.picklist([...Object.keys(OUTPUTS), 'paper'] as ExportKind[])),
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

type Arguments = { [Name in keyof Requests]: Parameters<Requests[Name]> }

/** The shape of the arguments, for each request that has any. */
const SCHEMAS: {
  [Name in keyof Arguments as Arguments[Name] extends [] ? never : Name]: v.GenericSchema<
    unknown,
    Arguments[Name]
  >
} = {
  setAbilities: v.strictTuple([abilities]),
  setPreferences: v.strictTuple([PREFERENCES_SCHEMA]),
  openSample: v.strictTuple([index]),
  openRecentFile: v.strictTuple([index]),
  reviewReading: v.strictTuple([v.picklist(['open', 'failed'])]),
  previewReading: v.strictTuple([reading]),
  openPreviewed: v.strictTuple([reading]),
  ask: v.strictTuple([index, question]),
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
  exportPaper: v.strictTuple([index]),
}

export const schemaOf = (name: keyof Requests): v.GenericSchema<unknown, unknown[]> =>
  SCHEMAS[name as keyof typeof SCHEMAS] ?? v.strictTuple([])
