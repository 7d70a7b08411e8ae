import { stripVTControlCharacters } from 'node:util'
import { vertexName, type Names } from '../../graph/graph'
import { counted, quote, Tally } from '../messages'
import { isNumeric } from '../text/sample'

/** Slips of the hand occur in small files, and the check makes a string of each name. */
const MAX_CHECKED_NAMES = 50_000
const MISSING = /^(NA|NaN|nan|NULL|null|None|<NA>|#?N\/A|#(REF|VALUE)!|#NAME\?)$/
/** Excel saves a number of twelve digits or more as it shows it. */
const ROUNDED = /^\d([.,]\d{1,5})?E\+[1-9]\d$/

/** Names are taken as written. This notes those that may be slips: twins, gaps, odd numbers, stray words. */
export function noteDoubtfulNames(names: Names, notes: string[]): void {
  const count = names.offsets.length - 1
  if (count > MAX_CHECKED_NAMES) return
  const seen = new Map<string, string>()
  const twins = new Tally()
  const words = new Tally()
  const fractions = new Tally()
  const missing = new Tally()
  const rounded = new Tally()
  for (let vertex = 0; vertex < count; vertex++) {
    const name = vertexName(names, vertex)
    if (MISSING.test(name)) missing.add(() => quote(name))
    else if (ROUNDED.test(name)) rounded.add(() => quote(name))
    else if (!isNumeric(name)) words.add(() => quote(name))
    else if (!Number.isInteger(Number(name.replace(',', '.')))) fractions.add(() => quote(name))
    const key = likeness(name)
    const twin = seen.get(key)
    if (twin === undefined) seen.set(key, name)
    else twins.add(() => `${quote(twin)} and ${quote(name)}`)
  }
  twins.report(notes, (pairs) => `Kept apart ${counted(pairs, 'pair')} of names that look alike`)
  missing.report(notes, (odd) => `Kept ${counted(odd, 'name')} that may stand for a missing value`)
  rounded.report(
    notes,
    (odd) =>
      `Found ${counted(odd, 'id')} that a spreadsheet seems to have rounded, which can join vertices`,
  )
  fractions.report(
    notes,
    (odd) => `Read ${counted(odd, 'fraction')} as the names of vertices, not as weights`,
  )
  if (3 * words.count < count) {
    words.report(notes, (odd) => `Among numbered vertices, found ${counted(odd, 'other name')}`)
  }
}

/** Ignores letter case, spaces, what is invisible, Unicode form, a closing full stop and how a number is written. */
function likeness(name: string): string {
  const visible = stripVTControlCharacters(name).replace(/\p{Cf}/gu, '')
  const key = visible.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, '').trim()
  return Number.isSafeInteger(Number(key)) && isNumeric(key) ? String(Number(key)) : key
}
