import { posix } from 'node:path'
import type { Package } from '../../bytes/source-file'
import { checkAttributes } from '../../markup/limits'
import type { XmlAttributes } from '../../markup/xml'
import { NumberFormats } from './number-formats'
import { Parts } from './parts'
import { SharedStrings } from './strings'

export interface Sheet {
  name: string
  part: string
  isHidden: boolean
}

/** The sheets of cells, and what their cells refer to. See ECMA-376, part 1, section 18. */
export interface Workbook {
  parts: Parts
  sheets: Sheet[]
  strings: SharedStrings
  formats: NumberFormats
}

export async function openWorkbook(file: Package): Promise<Workbook> {
  const parts = new Parts(file)
  const links = new Map<string, { kind: string; part: string }>()
  await parts.parseAll('xl/_rels/workbook.xml.rels', {
    open(name, { Id = '', Type = '', Target = '' }, line) {
      if (name !== 'relationship') return
      const part = posix.resolve('/xl', Target).slice(1)
      checkAttributes(links.set(Id, { kind: posix.basename(Type), part }).size, line)
    },
  })
  const partOf = (wanted: string): string | undefined =>
    [...links.values()].find(({ kind }) => kind === wanted)?.part

  const sheets: Sheet[] = []
  const formats = new NumberFormats()
  await parts.parseAll('xl/workbook.xml', {
    open(name, tag, line) {
      if (name === 'workbookpr' && isTrue(tag.date1904)) formats.countsFrom1904 = true
      const link = name === 'sheet' ? links.get(linkId(tag)) : undefined
      if (link?.kind !== 'worksheet') return
      const isHidden = /hidden/i.test(tag.state ?? '')
      checkAttributes(sheets.push({ name: tag.name ?? '', part: link.part, isHidden }), line)
    },
  })
  const styles = partOf('styles')
  if (styles) await parts.parseAll(styles, formats)
  return { parts, sheets, strings: new SharedStrings(parts, partOf('sharedStrings')), formats }
}

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true'

/** `r:id`, whatever the prefix. */
function linkId(tag: XmlAttributes): string {
  return Object.entries(tag).find(([name]) => name.endsWith(':id'))?.[1] ?? ''
}
