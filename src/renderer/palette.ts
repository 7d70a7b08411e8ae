import { shallowRef } from 'vue'
import { INKS, type Colour, type Ink } from '../drawing/inks'

export type Palette = Record<Ink | 'font', string>

function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement)
  const entries = [...INKS, 'font'].map((name) => [name, style.getPropertyValue(`--${name}`)])
  return Object.fromEntries(entries)
}

/** The theme, for what is drawn on a canvas. It is renewed whenever a canvas needs repainting. */
export const palette = shallowRef(readPalette())

export const inTheme = (colour: Colour): string => palette.value[colour as Ink] ?? colour

const renew = (): void => void (palette.value = readPalette())
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', renew)
document.fonts.addEventListener('loadingdone', renew)
