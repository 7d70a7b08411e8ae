import * as v from 'valibot'
import { READING_SCHEMAS } from '../read/reading-schema'

// The certificate file, as docs/certificates.md describes it.

export const FORMAT = 'thicket-certificate'
export const VERSION = 2

/** Base64 of the numbers, each with its lowest byte first. */
export function encodeNumbers(values: Float64Array | Uint16Array): string {
  const bytes = Buffer.allocUnsafe(values.byteLength)
  if (values instanceof Uint16Array)
    values.forEach((value, index) => bytes.writeUInt16LE(value, 2 * index))
  else values.forEach((value, index) => bytes.writeDoubleLE(value, 8 * index))
  return bytes.toString('base64')
}

/** A double takes 8 bytes, and so does a cut. */
const octets = v.pipe(
  v.string(),
  v.transform((text) => Buffer.from(text, 'base64')),
  v.check((bytes) => bytes.length % 8 === 0, 'Expected whole 8-byte numbers'),
)
const doubles = v.pipe(
  octets,
  v.transform((bytes): Float64Array =>
    new Float64Array(bytes.length / 8).map((_, index) => bytes.readDoubleLE(8 * index)),
  ),
)
const cutList = v.pipe(
  octets,
  v.transform((bytes): Uint16Array =>
    new Uint16Array(bytes.length / 2).map((_, index) => bytes.readUInt16LE(2 * index)),
  ),
)
const number = v.pipe(v.number(), v.finite())
const names = v.array(v.string())

const cuts = v.object({ list: cutList, gamma: doubles })
const rowFormDual = v.object({
  form: v.literal('rows'),
  level: number,
  mu: doubles,
  slack: v.nullable(doubles),
  cuts: v.optional(cuts),
})
const dual = v.variant('form', [
  rowFormDual,
  v.object({ form: v.literal('signs'), level: number, t: number, u: doubles }),
])

const core = v.object({ vertices: v.array(number), shares: doubles })

const search = v.object({ kind: v.literal('search'), ceiling: number })
const step = v.object({
  argument: v.nullable(
    v.variant('kind', [
      v.object({ kind: v.literal('enumeration') }),
      search,
      v.object({ kind: v.literal('dual'), dual }),
    ]),
  ),
  fixing: v.nullable(
    v.object({ dual: rowFormDual, taken: v.array(number), left: v.array(number) }),
  ),
  split: v.nullable(number),
})

const argument = v.variant('kind', [
  search,
  v.object({ kind: v.literal('branching'), core: v.nullable(core), steps: v.array(step) }),
  v.object({ kind: v.picklist(['enumeration', 'heaviest-edges', 'degrees']) }),
  v.object({ kind: v.literal('loads'), shares: doubles }),
  v.object({
    kind: v.literal('relaxation'),
    model: v.string(),
    core: v.nullable(core),
    dual,
  }),
])

export const certificateSchema = v.object({
  format: v.literal(FORMAT),
  version: v.picklist([1, VERSION]),
  graph: v.object({ sha256: v.string(), vertices: number, edges: number }),
  reading: v.object(READING_SCHEMAS),
  k: number,
  include: names,
  exclude: names,
  subgraph: v.object({ vertices: names, weight: number }),
  upperBound: number,
  unit: number,
  clip: v.optional(v.pipe(number, v.maxValue(0))),
  bounds: v.array(v.object({ bound: number, argument })),
})

export type Certificate = v.InferOutput<typeof certificateSchema>
export type CertifiedArgument = v.InferOutput<typeof argument>
export type CertifiedCore = v.InferOutput<typeof core>
export type CertifiedStep = v.InferOutput<typeof step>
export type CertifiedCuts = v.InferOutput<typeof cuts>
export type CertifiedRowFormDual = v.InferOutput<typeof rowFormDual>
export type CertifiedDual = v.InferOutput<typeof dual>
