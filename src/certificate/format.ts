import * as v from 'valibot'
import { READING_SCHEMAS } from '../graph/reading-schema'

// The certificate file, as docs/certificates.md describes it.

export const FORMAT = 'thicket-certificate'
export const VERSION = 1

export function encodeDoubles(values: Float64Array): string {
  const bytes = Buffer.allocUnsafe(values.byteLength)
  values.forEach((value, index) => bytes.writeDoubleLE(value, 8 * index))
  return bytes.toString('base64')
}

const doubles = v.pipe(
  v.string(),
  v.transform((text) => Buffer.from(text, 'base64')),
  v.check((bytes) => bytes.length % 8 === 0, 'Expected whole 8-byte numbers'),
  v.transform((bytes): Float64Array =>
    new Float64Array(bytes.length / 8).map((_, index) => bytes.readDoubleLE(8 * index)),
  ),
)
const number = v.pipe(v.number(), v.finite())
const names = v.array(v.string())

const dual = v.variant('form', [
  v.object({ form: v.literal('rows'), level: number, mu: doubles, slack: v.nullable(doubles) }),
  v.object({ form: v.literal('signs'), level: number, t: number, u: doubles }),
])

const core = v.object({ vertices: v.array(number), shares: doubles })

const argument = v.variant('kind', [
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
  version: v.literal(VERSION),
  graph: v.object({ sha256: v.string(), vertices: number, edges: number }),
  reading: v.object(READING_SCHEMAS),
  k: number,
  include: names,
  exclude: names,
  subgraph: v.object({ vertices: names, weight: number }),
  upperBound: number,
  unit: number,
  bounds: v.array(v.object({ bound: number, argument })),
})

export type Certificate = v.InferOutput<typeof certificateSchema>
export type CertifiedArgument = v.InferOutput<typeof argument>
export type CertifiedCore = v.InferOutput<typeof core>
export type CertifiedDual = v.InferOutput<typeof dual>
