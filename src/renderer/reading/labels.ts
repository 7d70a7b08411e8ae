import type { ReadingOptions } from '../../read/reading-options'
import { READABLE_FORMATS } from '../../read/format-table'

/** `unweighted` has no control of its own: it is the weight “None”. */
export type ControlName = Exclude<keyof ReadingOptions, 'unweighted'>

export const CONTROL_LABELS: Record<ControlName, string> = {
  format: 'Format',
  sheet: 'Sheet',
  encoding: 'Encoding',
  separator: 'Separator',
  header: 'Header row',
  source: 'Source',
  target: 'Target',
  weight: 'Weight',
  merge: 'Repeated pairs',
  loops: 'Loops',
}

export const CONTROL_HINTS: Partial<Record<ControlName, string>> = {
  merge: 'Automatic adds weights up, unless every edge is listed both ways.',
  loops: 'A kept loop adds half its weight.',
}

export const NO_WEIGHT_LABEL = 'None'

type Labels<Name extends ControlName> = Record<NonNullable<ReadingOptions[Name]>, string>

/** For the controls whose choices do not depend on the file. */
export const VALUE_LABELS: Partial<Record<ControlName, Record<string, string>>> = {
  format: Object.fromEntries(
    Object.entries(READABLE_FORMATS).map(([format, { label }]) => [format, label]),
  ),
  encoding: {
    'utf-8': 'UTF-8',
    'utf-16le': 'UTF-16 LE',
    'utf-16be': 'UTF-16 BE',
    'windows-1252': 'Western, Windows-1252',
    macintosh: 'Western, Mac Roman',
    'windows-1250': 'Central European, Windows-1250',
    'iso-8859-2': 'Central European, ISO 8859-2',
    'windows-1251': 'Cyrillic, Windows-1251',
    'koi8-r': 'Cyrillic, KOI8-R',
    'windows-1253': 'Greek, Windows-1253',
    'windows-1254': 'Turkish, Windows-1254',
    'windows-1255': 'Hebrew, Windows-1255',
    'windows-1256': 'Arabic, Windows-1256',
    'windows-1257': 'Baltic, Windows-1257',
    shift_jis: 'Japanese, Shift JIS',
    'euc-jp': 'Japanese, EUC-JP',
    gb18030: 'Chinese, GB 18030',
    big5: 'Chinese, Big5',
    'euc-kr': 'Korean, EUC-KR',
  } satisfies Labels<'encoding'>,
  separator: {
    comma: 'Comma',
    semicolon: 'Semicolon',
    tab: 'Tab',
    space: 'Spaces',
    pipe: 'Vertical bar',
  } satisfies Labels<'separator'>,
  header: { yes: 'Yes', no: 'No' } satisfies Labels<'header'>,
  merge: {
    sum: 'Add up',
    mean: 'Average',
    max: 'Largest',
    min: 'Smallest',
  } satisfies Labels<'merge'>,
  loops: { drop: 'Drop', keep: 'Keep' } satisfies Labels<'loops'>,
}

export const numberedColumn = (number: number | string): string => `Column ${number}`
