/** A table of text, for the terminal and for HTML alike. */
export interface Table {
  headings: string[]
  /** How many columns name a row. Those after them hold figures. */
  nameColumns: number
  rows: string[][]
  /** Sentences to go below it. */
  notes: string[]
}
