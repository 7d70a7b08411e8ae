import { checkAttributes } from '../../markup/limits'
import type { XmlAttributes, XmlHandler } from '../../markup/xml'

/** The ids of the built-in formats of dates and times, East Asian ones included. */
const BUILT_IN_DATE = /^(1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8])$/
/** Quoted text, colours, conditions and escaped characters. */
const LITERAL = /"[^"]*"|\[[^\]]*\]|[\\_*]./g
const DURATION = /\[(h+|m+|s+)\]/i
/** Excel's own limit. */
const MAX_CODE_CHARACTERS = 255
const SECONDS_PER_DAY = 86_400
const LAST_DAY = 2_958_465
/** The number of 1 January 1970, in each of the two date systems. */
const UNIX_DAY = { from1900: 25_569, from1904: 24_107 }

interface Format {
  isDate: boolean
  /** A code such as 000 shows the id 7 as 007. */
  digits: number
}

/** A date is a number with a style. This tells them apart, so that no date passes for a weight. */
export class NumberFormats implements XmlHandler {
  countsFrom1904 = false
  private readonly custom = new Map<string, Format>()
  private readonly byStyle: Format[] = []
  private list = ''

  open(name: string, { numFmtId = '', formatCode = '' }: XmlAttributes, line: number): void {
    if (name === 'numfmts' || name === 'cellxfs') this.list = name
    else if (name === 'numfmt' && this.list === 'numfmts') {
      const code = formatCode.slice(0, MAX_CODE_CHARACTERS)
      const isDate = /[ymdhs]/i.test(code.replace(LITERAL, '')) && !DURATION.test(code)
      const digits = /^0+$/.test(code) ? code.length : 0
      checkAttributes(this.custom.set(numFmtId, { isDate, digits }).size, line)
    } else if (name === 'xf' && this.list === 'cellxfs') {
      const builtIn = { isDate: BUILT_IN_DATE.test(numFmtId), digits: 0 }
      checkAttributes(this.byStyle.push(this.custom.get(numFmtId) ?? builtIn), line)
    }
  }

  close(name: string): void {
    if (name === this.list) this.list = ''
  }

  /** A number keeps all its digits, however few the sheet shows. A date is written as in ISO 8601. */
  show(value: number, style: number): string {
    const { isDate, digits } = this.byStyle[style] ?? { isDate: false, digits: 0 }
    if (!isDate || value < 0 || value > LAST_DAY) {
      return String(value).padStart(Number.isInteger(value) && value >= 0 ? digits : 0, '0')
    }
    // Excel counts a 29 February 1900, which never was.
    const days = this.countsFrom1904
      ? value - UNIX_DAY.from1904
      : value - UNIX_DAY.from1900 + Number(value < 60)
    const moment = new Date(1000 * Math.round(days * SECONDS_PER_DAY)).toISOString()
    return moment.slice(value < 1 ? 11 : 0, value >= 1 && Number.isInteger(value) ? 10 : 19)
  }
}
