// Drawings name their colours, and inks.css gives each name a value in each theme.
export const GROUP_INKS = [
  'accent',
  ...([2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] as const).map((group) => `group-${group}` as const),
] as const

export const INKS = [
  ...GROUP_INKS,
  'canvas',
  'surface',
  'line',
  'line-strong',
  'text',
  'muted',
  'danger',
  'opposite',
  'vertex',
  'edge',
] as const

export type Ink = (typeof INKS)[number]

/** What is traced from the page has its colours as they are. */
export type Colour = Ink | `rgb${string}`

/** Groups count from 0. After the last colour comes the first again. */
export const groupInk = (group: number): Ink => GROUP_INKS[group % GROUP_INKS.length]

/** One entry of a legend. */
export interface Key {
  label: string
  ink: Ink
  sign: 'dot' | 'square' | 'line' | 'dashed' | 'drop'
}
