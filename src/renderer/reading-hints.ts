/** The names of the reading options' controls, by their flags on the command line. */
export const READING_LABELS = {
  format: 'Format',
  weight: 'Weight column',
  unweighted: 'Ignore weights',
  merge: 'Repeated pairs',
  loops: 'Keep loops',
} as const

const HINT = new RegExp(
  `\\b([Uu])se --(${Object.keys(READING_LABELS).join('|')})\\b( keep\\b)?`,
  'g',
)

export const hintsAtOption = (message: string): boolean => message.search(HINT) >= 0

/** The readers' messages say "use --weight 3". In the window, that is a control to set. */
export function inWindowTerms(message: string): string {
  return message.replace(HINT, (_, initial: string, flag: keyof typeof READING_LABELS) => {
    const option = `the reading option “${READING_LABELS[flag]}”`
    const step = flag === 'unweighted' || flag === 'loops' ? `tick ${option}` : `set ${option} to`
    return initial === 'U' ? step[0].toUpperCase() + step.slice(1) : step
  })
}

const FORMAT_LABELS: Record<string, string> = {
  edgelist: 'Edge list',
  matrixmarket: 'MatrixMarket',
}

export const formatLabel = (format: string): string => FORMAT_LABELS[format] ?? format
