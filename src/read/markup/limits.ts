import { ContentError, numeral } from '../messages'

const MAX_DEPTH = 200
/** Of one tag, text or string. Some programs embed pictures. */
const MAX_PIECE_CHARACTERS = 16 << 20
/** Of the values in one vertex or edge, and of the names of all edge attributes. */
const MAX_ATTRIBUTES = 100_000

export function checkDepth(depth: number, line: number): void {
  if (depth <= MAX_DEPTH) return
  throw new ContentError(`it is nested more deeply than the limit of ${MAX_DEPTH} levels.`, line)
}

export function checkPiece(characters: number, line: number): void {
  if (characters <= MAX_PIECE_CHARACTERS) return
  const limit = `${MAX_PIECE_CHARACTERS >> 20} MB`
  throw new ContentError(`a value is not closed, or is longer than the limit of ${limit}.`, line)
}

export function checkAttributes(count: number, line: number): void {
  if (count <= MAX_ATTRIBUTES) return
  throw new ContentError(`it is past the limit of ${numeral(MAX_ATTRIBUTES)} attributes.`, line)
}
