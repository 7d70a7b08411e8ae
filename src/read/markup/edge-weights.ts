import type { ReadingOptions } from '../reading-options'
import { weightColumn, words } from '../table/column-names'
import { withRoom } from '../listing/growth'
import { ContentError, counted, quote, Tally } from '../messages'
import { isNumeric } from '../text/sample'
import { unusedNote } from '../unused-fields'
import { parseWeight, UNWEIGHTED_HINT } from '../text/weight-parser'
import { checkAttributes } from './limits'

/** As written. A name comes several times if its value changes over time. */
export type Attributes = [name: string, value: string][]

/** As in the preview, source and target count as columns 1 and 2. */
const FIRST_NUMBER = 3
const MAX_LISTED = 20

interface AttributeUse {
  number: number
  /** On the first edge that has it. */
  firstValue?: string
}

/** One attribute's values by edge. */
class Column {
  values = new Float64Array()
  given = new Uint8Array()
  /** It matters only if no better attribute turns up. */
  fault?: ContentError
  readonly several = new Tally()

  constructor(readonly name: string) {}
}

/**
 * Finds the attribute that is the weight, in one pass: when a better one turns up, the edges before
 * are known to lack it, so only the best so far needs to be kept.
 */
export class EdgeWeights {
  private readonly uses = new Map<string, AttributeUse>()
  private column?: Column

  constructor(private readonly options: ReadingOptions) {}

  get names(): string[] {
    return [...this.uses.keys()]
  }

  /** The best of the attributes that edges have had so far. */
  get choice(): string | undefined {
    return this.column?.name
  }

  declare(name: string, line: number): AttributeUse {
    let use = this.uses.get(name)
    if (use) return use
    this.uses.set(name, (use = { number: FIRST_NUMBER + this.uses.size }))
    checkAttributes(this.uses.size, line)
    return use
  }

  add(edge: number, attributes: Attributes, line: number): void {
    for (const [name, value] of attributes) {
      const use = this.declare(name, line)
      if (use.firstValue !== undefined) continue
      use.firstValue = value
      if (this.beats(name, this.column?.name)) this.column = new Column(name)
    }
    const { column } = this
    if (!column || column.fault) return
    const texts = attributes.filter(([name]) => name === column.name)
    if (texts.length === 0) return
    column.values = withRoom(column.values, edge + 1)
    column.given = withRoom(column.given, edge + 1)
    column.given[edge] = 1
    if (texts.length > 1) column.several.add(() => `line ${line}`)
    try {
      column.values[edge] = this.combine(texts.map(([, text]) => parseValue(text, line)))
    } catch (error) {
      const isSettled = column.name === (this.options.weight ?? 'weight')
      if (isSettled || !(error instanceof ContentError)) throw error
      column.fault = error
    }
  }

  /** The best of the declared attributes, for a preview that ends before the first edge. */
  expected(): string | undefined {
    let best: string | undefined
    for (const name of this.uses.keys()) if (this.beats(name, best)) best = name
    return best
  }

  /** The weights of all `count` edges, unless they have none. */
  finish(
    count: number,
    describe: (edge: number) => string,
    notes: string[],
  ): Float64Array | undefined {
    const { column, options } = this
    if (column?.fault) throw column.fault
    if (!column && options.weight !== undefined) throw this.missing(options.weight)
    this.noteUnused(notes)
    if (!column) return undefined

    const values = withRoom(column.values, count)
    const without = new Tally()
    for (let edge = 0; edge < count; edge++) {
      if (column.given[edge]) continue
      values[edge] = 1
      without.add(() => describe(edge))
    }
    without.report(notes, (edges) => `Gave weight 1 to ${counted(edges, 'edge')} without a weight`)
    column.several.report(notes, (edges) => {
      const rule = options.merge ?? 'sum'
      return `Took the ${rule} for ${counted(edges, 'edge')} with several weights; --merge sets the rule`
    })
    return values
  }

  private beats(name: string, best: string | undefined): boolean {
    const { weight: asked, unweighted } = this.options
    if (unweighted) return false
    if (asked === undefined) return weightColumn([best ?? '', name]) === 1
    const fit = (each: string): number =>
      [
        String(this.uses.get(each)?.number) === asked,
        words(each) !== '' && words(each) === words(asked),
        each === asked,
      ].lastIndexOf(true)
    return fit(name) > (best === undefined ? -1 : fit(best))
  }

  private combine(values: number[]): number {
    const rule = this.options.merge ?? 'sum'
    if (rule === 'max' || rule === 'min') return values.reduce((a, b) => Math[rule](a, b))
    return values.reduce((a, b) => a + b) / (rule === 'mean' ? values.length : 1)
  }

  private used(): string[] {
    return this.names.filter((name) => this.uses.get(name)?.firstValue !== undefined)
  }

  private missing(asked: string): ContentError {
    const used = this.used().slice(0, MAX_LISTED)
    const known = used.length > 0 ? `They have ${used.map(quote).join(', ')}.` : 'They have none.'
    return new ContentError(
      `its edges have no attribute ${quote(asked)} to take the weights from. ${known}`,
    )
  }

  private noteUnused(notes: string[]): void {
    const weight = this.column?.name
    const unused = this.used().filter((name) => name !== weight)
    const numeric = unused.find(
      (name) =>
        isNumeric(this.uses.get(name)?.firstValue?.trim() ?? '') && !/id$|^key$/i.test(name),
    )
    if (unused.length > 0) {
      const candidate = this.options.unweighted ? undefined : numeric
      notes.push(unusedNote('edge attribute', unused, weight, candidate))
    } else if (weight !== undefined && words(weight) !== 'weight') {
      notes.push(`Took the weights from ${quote(weight)}.`)
    }
  }
}

function parseValue(text: string, line: number): number {
  if (!/\d,\d/.test(text)) return parseWeight(text, line)
  throw new ContentError(
    `the weight ${quote(text)} has a comma. In this format a number has a decimal point, and no ` +
      `thousands separators. ${UNWEIGHTED_HINT}`,
    line,
  )
}
