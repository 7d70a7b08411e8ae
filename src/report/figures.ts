// Numbers for people. Each is rounded in the direction that keeps the statement around it true.

type Rounding = 'halfExpand' | 'ceil' | 'floor'

/** The relative error that adding up decimal weights in binary can leave. */
const NOISE = 1e-13
/** With more digits than this, a real difference in the last of them could pass for noise. */
const MOST_SHORT_DIGITS = 12
/** Enough to tell any two doubles apart. */
const ALL_DIGITS = 17
/** Sizes outside this range are written with an exponent. */
const PLAIN = { from: 1e-5, below: 1e15 }

const formats = new Map<string, Intl.NumberFormat>()

/** Making a format costs fifty times as much as using one, so they are kept. */
function format(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options)
  const found =
    formats.get(key) ?? new Intl.NumberFormat('en-US', { signDisplay: 'negative', ...options })
  formats.set(key, found)
  return found.format(value).replace('E', 'e')
}

export function differOnlyByNoise(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) < NOISE * Math.abs(a)
}

/** 14.776 for 14.776000000000012. */
function withoutNoise(value: number, digits: number): number {
  if (digits > MOST_SHORT_DIGITS) return value
  const short = Number(value.toPrecision(digits))
  return differOnlyByNoise(value, short) ? short : value
}

/** Six, or as many as keep the whole part and two decimals. */
function usualDigits(value: number): number {
  const size = Math.abs(value)
  return size < PLAIN.below ? Math.max(6, Math.floor(Math.log10(size)) + 3) : 6
}

/** Three, or all of the whole part. */
const shortDigits = (value: number): number => (Math.abs(value) < 1000 ? 3 : usualDigits(value) - 2)

function figure(value: number, roundingMode: Rounding, digits = usualDigits(value)): string {
  const size = Math.abs(value)
  const plain = size === 0 || (size >= PLAIN.from && size < PLAIN.below)
  return format(withoutNoise(value, digits), {
    notation: plain ? 'standard' : 'scientific',
    maximumSignificantDigits: digits,
    roundingMode,
  })
}

const valueOf = (figure: string): number => Number(figure.replaceAll(',', ''))

export function formatCount(count: number): string {
  return format(count, { maximumFractionDigits: 0 })
}

/** "1 edge", "1,014 edges". */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`
}

export function formatWeight(weight: number): string {
  return figure(weight, 'halfExpand')
}

/** An average or a density. */
export function formatRatio(ratio: number): string {
  return figure(ratio, 'halfExpand', shortDigits(ratio))
}

/** Rounded up, so that what is printed is still a bound. */
export function formatBound(bound: number): string {
  return figure(bound, 'ceil')
}

/** A weight and its bound, with as many digits as it takes to show that they differ. */
export function formatWeightAndBound(run: {
  weight: number
  upperBound: number
  gap: number
  unit?: number
}): { weight: string; bound: string } {
  const { gap, unit } = run
  // Where decimals cancel, their noise can be large beside what is left.
  const [weight, upperBound] = [run.weight, run.upperBound].map((value) =>
    unit ? Math.round(value / unit) * unit : value,
  )
  const least = Math.max(usualDigits(weight), usualDigits(upperBound))
  const mustDiffer = gap > 0 && weight < upperBound
  let figures = { weight: formatWeight(weight), bound: formatBound(upperBound) }
  for (let digits = least + 1; digits <= ALL_DIGITS; digits++) {
    if (!mustDiffer || valueOf(figures.weight) < valueOf(figures.bound)) break
    figures = {
      weight: figure(weight, 'halfExpand', digits),
      bound: figure(upperBound, 'ceil', digits),
    }
  }
  return figures
}

/** How much more than `weight` the best subgraph can weigh, rounded up. */
export function formatShortfall(weight: number, bound: number): string {
  const shortfall = bound - weight
  return figure(shortfall, 'ceil', shortDigits(shortfall))
}

/** A percentage, rounded up. */
export function formatGap(gap: number): string {
  if (gap > 0 && gap < 1e-6) return '< 0.0001%'
  return format(withoutNoise(gap, 6), {
    style: 'percent',
    roundingMode: 'ceil',
    ...(gap < 0.01 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 1 }),
  })
}

/**
 * The share of the best possible weight that is proved to be reached, rounded down. There is none
 * unless the weight is positive, and below 1% it says less than the two figures do.
 */
export function formatProvedRatio(weight: number, bound: number): string | undefined {
  const ratio = Math.min(weight / bound, 0.999999)
  if (!(weight > 0 && ratio >= 0.01)) return undefined
  // Decimals up to the first one that is not a 9.
  const decimals = Math.max(1, Math.ceil(-Math.log10(100 * (1 - ratio))))
  return format(withoutNoise(ratio, 6), {
    style: 'percent',
    roundingMode: 'floor',
    maximumFractionDigits: decimals,
  })
}

export function formatSeconds(seconds: number): string {
  if (seconds < 0.01) return '< 0.01 s'
  if (seconds < 0.995) return `${seconds.toFixed(2)} s`
  if (seconds < 99.95) return `${seconds.toFixed(1)} s`
  const whole = Math.round(seconds)
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`
  const minutes = Math.round(seconds / 60)
  return `${formatCount(Math.floor(minutes / 60))} h ${minutes % 60} min`
}

/** For times that are set side by side, where milliseconds matter. */
export function formatSolveTime(seconds: number): string {
  if (seconds >= 0.995) return formatSeconds(seconds)
  return `${format(1000 * seconds, { maximumSignificantDigits: 2 })} ms`
}

export function formatResidual(residual: number): string {
  return residual === 0 ? '0' : residual.toExponential(1)
}
