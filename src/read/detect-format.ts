import { extname } from 'node:path'
import type { Format } from './format-table'
import type { ReadingOptions } from './reading-options'
import { findFrame } from './formats/adjacency/adjacency-frame'
import { isAdjacencyMatrix } from './formats/adjacency/adjacency-matrix-look'
import { certainEnds } from './table/column-names'
import { isDimacs } from './formats/dimacs'
import { isBareMatrixMarket } from './formats/matrix-market/matrix-market-header'
import { isMetis } from './formats/metis'
import { isSif, splitSif } from './formats/sif'
import { findHeader } from './table/header'
import { MAX_LEADING_COMMENT_BYTES } from './limits'
import { detectMarkup } from './markup/detect-markup'
import { ContentError, unsupportedFormat } from './messages'
import { otherFormat } from './other-formats'
import { SAMPLE_BYTES, takeSample, type Excerpt } from './text/sample'
import { splitTable } from './table/separator'
import type { TextReader } from './text/text-reader'

const BANNER_LINE = /^\s*%+\s*MatrixMarket\b/i
const COMMENT_OR_BLANK = /^\s*([#%]|$)/
const FIRST_ROW = /^[ \t]*(?![#%]|c\s)\S/m
const PAJEK_SECTION = /^\s*\*\s*(vertices\s+\d|network\b|(edges|arcs)(list)?\s*(:|$))/i

/** The start of a file, long enough to show its rows below any comments, those of DIMACS too. */
export async function tellingExcerpt(text: TextReader): Promise<Excerpt> {
  for (let length = SAMPLE_BYTES; ; length *= 2) {
    const excerpt = await text.excerpt(length)
    const start = excerpt.bytes.toString('latin1')
    const firstRow = start.search(FIRST_ROW)
    const hasRows = firstRow >= 0 && length - firstRow >= SAMPLE_BYTES / 2
    if (hasRows) return text.excerpt(Math.min(length, firstRow + SAMPLE_BYTES))
    if (excerpt.complete || BANNER_LINE.test(start)) return excerpt
    if (length < MAX_LEADING_COMMENT_BYTES) continue
    throw new ContentError(
      `it starts with over ${MAX_LEADING_COMMENT_BYTES >> 20} MB of comments. Name its format with --format.`,
    )
  }
}

/** The format by the content, with the name's ending as a hint. Refuses those without a reader. */
export function detectFormat(excerpt: Excerpt, fileName: string, options: ReadingOptions): Format {
  const ending = extname(fileName).toLowerCase()
  const lines = excerpt.bytes.toString().split(/\r\n?|\n/)
  const firstRow = lines.findIndex((line) => !COMMENT_OR_BLANK.test(line))
  const comments = firstRow < 0 ? lines : lines.slice(0, firstRow)
  if (comments.some((line) => BANNER_LINE.test(line))) return 'matrixmarket'

  const lastComment = comments.findLast((line) => line.trim())?.replace(/^[\s#%]+/, '')
  const table = splitTable(excerpt, lastComment, options.separator)
  const { header, titles } = findHeader(table, lastComment, options)
  const ends = header && certainEnds(header)
  // Below such a header, a vertex may well be called <graphml>.
  if (ends?.[0] === 0 && ends[1] === 1 && titles.length === 0) return 'edgelist'

  if (PAJEK_SECTION.test(lines[firstRow] ?? '')) return 'pajek'
  const content = lines.slice(comments.length).join('\n')
  const markup = detectMarkup(content)
  if (markup) return markup
  const other = otherFormat(content, comments, ending)
  if (other) throw unsupportedFormat(other)
  if (options.source !== undefined || options.target !== undefined) return 'edgelist'
  const spaced = takeSample(excerpt, ' ')
  if (isBareMatrixMarket(spaced, ending)) return 'matrixmarket'

  if (isDimacs(lines, ending)) return 'dimacs'
  if (!options.header && isMetis(spaced, ending)) return 'metis'
  if (options.weight !== undefined) return 'edgelist'
  const maybeSif = isSif(splitSif(excerpt, options.separator), header, ending)
  if (maybeSif && ending === '.sif') return 'sif'
  if (isAdjacencyMatrix(findFrame(table), lines[firstRow] ?? '')) return 'adjacency'
  return maybeSif ? 'sif' : 'edgelist'
}
