import { shallowRef } from 'vue'

export const GROUP_INKS = [
  'accent',
  'group-2',
  'group-3',
  'group-4',
  'group-5',
  'group-6',
  'group-7',
  'group-8',
  'group-9',
  'group-10',
  'group-11',
  'group-12',
] as const

/** Groups count from 0. After the last colour comes the first again. */
export const groupInk = (group: number): (typeof GROUP_INKS)[number] =>
  GROUP_INKS[group % GROUP_INKS.length]

const COLOURS = [
  ...GROUP_INKS,
  'canvas',
  'surface',
  'line',
  'text',
  'muted',
  'danger',
  'accent-wash',
  'opposite',
  'vertex',
  'edge',
] as const

export type Palette = Record<(typeof COLOURS)[number] | 'font', string>

function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement)
  const entries = [...COLOURS, 'font'].map((name) => [name, style.getPropertyValue(`--${name}`)])
  return Object.fromEntries(entries)
}

/** The theme, for what is drawn on a canvas. It is renewed whenever a canvas needs repainting. */
export const palette = shallowRef(readPalette())

const renew = (): void => void (palette.value = readPalette())
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', renew)
document.fonts.addEventListener('loadingdone', renew)
