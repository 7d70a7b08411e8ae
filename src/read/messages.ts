const MAX_QUOTED_CHARACTERS = 40
const MAX_EXAMPLES = 3

/** What is wrong with a file's content, as the rest of "Cannot read FILE: …". */
export class ContentError extends Error {
  constructor(cause: string, line?: number) {
    super(line === undefined ? cause : `line ${line}: ${cause}`)
  }
}

/** A piece of the user's file, short and free of control characters. */
export function quote(text: string): string {
  const shown = text.slice(0, MAX_QUOTED_CHARACTERS).replace(/\t/g, ' ')
  const cut = text.length > MAX_QUOTED_CHARACTERS ? '…' : ''
  return `"${shown.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD')}${cut}"`
}

export function numeral(count: number): string {
  return count.toLocaleString('en-US')
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${numeral(count)} ${count === 1 ? one : many}`
}

/** The first few of `total` things. */
export function examples(shown: string[], total = shown.length): string {
  return shown.slice(0, MAX_EXAMPLES).join(', ') + (total > MAX_EXAMPLES ? ', …' : '')
}

/** Counts things of one kind and keeps a few examples, so that thousands make one note. */
export class Tally {
  count = 0
  private readonly shown: string[] = []

  add(example: () => string): void {
    if (this.count++ < MAX_EXAMPLES) this.shown.push(example())
  }

  /** Adds "SENTENCE (examples)." to the notes, unless there was nothing to count. */
  report(notes: string[], sentence: (count: number) => string): void {
    if (this.count > 0) notes.push(`${sentence(this.count)} (${examples(this.shown, this.count)}).`)
  }
}

export function unsupportedFormat(name: string, advice?: string): ContentError {
  return new ContentError(
    `it looks like ${name}, which Thicket does not read. ` +
      (advice ?? 'Save the graph as an edge list (such as CSV) or as MatrixMarket.'),
  )
}

export function cutShort(
  promised: number,
  found: number,
  one: string,
  many?: string,
): ContentError {
  return new ContentError(
    `the file is cut short: it declares ${counted(promised, one, many)} but holds ${numeral(found)}.`,
  )
}
