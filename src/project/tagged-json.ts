// JSON for values that hold typed arrays and numbers which JSON lacks. The arrays stay outside the
// text, which has a tag in the place of each.
import * as v from 'valibot'
import { demand } from './damage'

const ARRAY_TYPES = {
  i8: Int8Array,
  u8: Uint8Array,
  i16: Int16Array,
  u16: Uint16Array,
  i32: Int32Array,
  u32: Uint32Array,
  f32: Float32Array,
  f64: Float64Array,
}
type ArrayType = keyof typeof ARRAY_TYPES
const TYPE_NAMES = Object.keys(ARRAY_TYPES) as ArrayType[]

const arrayTag = v.strictObject({
  $array: v.picklist(TYPE_NAMES),
  length: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
})
const numberTag = v.strictObject({ $number: v.picklist(['Infinity', '-Infinity', 'NaN', '-0']) })

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength)

/** `arrays` are the bytes of the typed arrays, in the order of their tags. They are not copied. */
export function encode(value: unknown): { text: string; arrays: Uint8Array[] } {
  const arrays: Uint8Array[] = []
  // Not a replacer, which would see a Buffer only after `toJSON` has spelled it out.
  const tagged = (part: unknown): unknown => {
    if (Object.is(part, -0)) return { $number: '-0' }
    if (typeof part === 'number' && !Number.isFinite(part)) return { $number: String(part) }
    if (typeof part !== 'object' || part === null) return part
    if (Array.isArray(part)) return part.map(tagged)
    if (Object.getPrototypeOf(part) === Object.prototype) {
      return Object.fromEntries(Object.entries(part).map(([key, each]) => [key, tagged(each)]))
    }
    const type = TYPE_NAMES.find((name) => part instanceof ARRAY_TYPES[name])
    // JSON would silently empty a Map or a Set.
    if (!type) throw new TypeError(`A project cannot hold a ${part.constructor?.name}.`)
    arrays.push(bytesOf(part as Uint8Array))
    return { $array: type, length: (part as Uint8Array).length }
  }
  return { text: JSON.stringify(tagged(value)), arrays }
}

/**
 * The value with its typed arrays still blank, and their bytes for the caller to fill. `allocate`
 * gets the size that the text claims for each.
 */
export function decode(
  text: string,
  allocate: (bytes: number) => ArrayBufferLike,
): { value: unknown; arrays: Uint8Array[] } {
  const arrays: Uint8Array[] = []
  const value: unknown = JSON.parse(text, (_key, part: unknown) => {
    if (typeof part !== 'object' || part === null) return part
    if ('$number' in part && v.is(numberTag, part)) return Number(part.$number)
    if (!('$array' in part || '$number' in part)) return part
    demand(v.is(arrayTag, part), 'it holds a value of an unknown type')
    const type = ARRAY_TYPES[part.$array]
    const array = new type(allocate(part.length * type.BYTES_PER_ELEMENT) as ArrayBuffer)
    arrays.push(bytesOf(array))
    return array
  })
  return { value, arrays }
}
