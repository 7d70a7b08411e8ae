// Exports say in comments what their format cannot hold, and other programs skip them:
//   % vertex 3 "name"    MatrixMarket: the name of row and column 3
//   # vertex "name"      plain edge list: a vertex without edges

export interface VertexComment {
  name: string
  index?: number
}

/** The comment's text, without its marker. */
export function formatVertexComment({ name, index }: VertexComment): string {
  // A spreadsheet could start a cell after a comma or a semicolon, and run it.
  const literal = JSON.stringify(name).replace(/(?<=[,; ])[=+\-@]/g, (sign) => {
    return `\\u00${sign.charCodeAt(0).toString(16)}`
  })
  return index === undefined ? `vertex ${literal}` : `vertex ${index} ${literal}`
}

export function parseVertexComment(text: string): VertexComment | undefined {
  const match = /^vertex (?:(\d+) )?(".+")$/s.exec(text)
  if (!match) return undefined
  try {
    return { name: JSON.parse(match[2]), index: match[1] ? Number(match[1]) : undefined }
  } catch {
    return undefined
  }
}
