import { shallowRef } from 'vue'

const COLOURS = [
  'canvas',
  'surface',
  'line',
  'text',
  'muted',
  'accent',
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
