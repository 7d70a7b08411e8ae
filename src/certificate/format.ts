import * as v from 'valibot'
import { READING_SCHEMAS } from '../read/reading-schema'
import { unpack, type Unread } from './packing'

// The certificate file, as docs/certificates.md describes it.

export const FORMAT = 'thicket-certificate'
export const VERSION = 2

export const CUT_BYTES = 8
/** A cap for each ordered pair, and ample others. */
export const mostCuts = (order: number): number => order * (order + 100)

const NUMBER_TYPES = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: Float64Array }
type Width = keyof typeof NUMBER_TYPES
export type Numbers = InstanceType<(typeof NUMBER_TYPES)[Width]>

/** Packed records or, as in version 1, plain base64 of 8-byte ones. Every platform of ours is little-endian. */
function records<Values>(
  widths: Width[],
  view: (bytes: ArrayBuffer, width: Width) => Values,
): v.GenericSchema<unknown, Unread<Values>> {
  const plain = v.pipe(
    v.string(),
    v.transform((text) => new Uint8Array(Buffer.from(text, 'base64'))),
    v.check((bytes) => bytes.length % 8 === 0),
    v.transform(({ length, buffer }) => ({ length: length / 8, read: () => view(buffer, 8) })),
  )
  const packed = v.pipe(
    v.object({
      count: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
      width: v.picklist(widths),
      deflated: v.string(),
    }),
    v.transform((list) => ({ length: list.count, read: () => view(unpack(list), list.width) })),
  )
  return v.lazy((value) => (typeof value === 'string' ? plain : packed))
}

const doubles = records([8], (bytes) => new Float64Array(bytes))
const numbers = records<Numbers>([1, 2, 4, 8], (bytes, width) => new NUMBER_TYPES[width](bytes))
const cutList = records([CUT_BYTES], (bytes) => new Uint16Array(bytes))
const number = v.pipe(v.number(), v.finite())
const names = v.array(v.string())

const cuts = v.object({ list: cutList, gamma: doubles })
const rowFormDual = v.object({
  form: v.literal('rows'),
  level: number,
  mu: doubles,
  slack: v.nullable(numbers),
  step: v.optional(number, 1),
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
  dominated: v.optional(v.array(number)),
})

const flight = v.object({
  from: number,
  size: number,
  slope: number,
  pieces: v.array(v.object({ vertices: v.array(number), steps: v.array(step) })),
})

const argument = v.variant('kind', [
  search,
  v.object({ kind: v.literal('ladder'), flights: v.array(flight) }),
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
export type CertifiedFlight = v.InferOutput<typeof flight>
export type CertifiedStep = v.InferOutput<typeof step>
export type CertifiedCuts = v.InferOutput<typeof cuts>
export type CertifiedRowFormDual = v.InferOutput<typeof rowFormDual>
export type CertifiedDual = v.InferOutput<typeof dual>
export type CertifiedShares = v.InferOutput<typeof doubles>

export const orderOf = (dual: CertifiedDual): number =>
  (dual.form === 'rows' ? dual.mu : dual.u).length

/** All the duals in a part of a certificate. */
export function dualsIn(part: unknown): CertifiedDual[] {
  if (part === null || typeof part !== 'object') return []
  return 'form' in part ? [part as CertifiedDual] : Object.values(part).flatMap(dualsIn)
}
