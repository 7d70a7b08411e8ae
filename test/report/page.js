// Reads an HTML report as a browser would.
import { parse } from 'parse5'
import { expect } from 'vitest'

const descendants = (node) => (node.childNodes ?? []).flatMap((kid) => [kid, ...descendants(kid)])
export const elements = (node) => descendants(node).filter(({ tagName }) => tagName)
export const attribute = (node, name) => node.attrs.find((each) => each.name === name)?.value
export const textOf = (node) => descendants(node).reduce((text, { value = '' }) => text + value, '')
export const find = (node, tag, kind) =>
  elements(node).filter(
    (each) => each.tagName === tag && (!kind || attribute(each, 'class') === kind),
  )

export const tableRows = (page, table = 0) =>
  find(find(page, 'tbody')[table], 'tr').map((row) => row.childNodes.map(textOf))

export function expectMarksInside(html) {
  expect(html).not.toMatch(/NaN|Infinity|undefined|∞/)
  for (const picture of find(parse(html), 'svg').filter((svg) => attribute(svg, 'role'))) {
    const [, , width, height] = attribute(picture, 'viewBox').split(' ')
    for (const dot of find(picture, 'circle')) {
      expect(Math.abs(attribute(dot, 'cx') / width - 0.5)).toBeLessThan(0.5)
      expect(Math.abs(attribute(dot, 'cy') / height - 0.5)).toBeLessThan(0.5)
    }
  }
}
