import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { readGraph } from '../../src/read/read-graph'
import { newFolder, read, refusal, save } from './files.js'

const TEXT = 'Source,Target,Weight\nZoë,“Œ” €,2\nZoë,b,3\n'
const EDGES = 'Zoë–b 3; Zoë–“Œ” € 2'
const utf16 = (text) => Buffer.from(text, 'utf16le')
const zip = (files, level = 6) => Buffer.from(zipSync(files, { level }))
const long = Array.from(
  { length: 60_000 },
  (_, at) => `"v ""${at}""\r\né",v${at % 7},1.5\r\n`,
).join('')

test.each([
  ['UTF-8 with a mark', `\ufeff${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['bare CR', TEXT.replaceAll('\n', '\r')],
  ['a DOS end mark', `${TEXT}\x1a`],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE without a mark', utf16(TEXT)],
  ['UTF-16BE without a mark', utf16(TEXT).swap16()],
  ['Windows-1252', Buffer.from(TEXT.replace('“Œ” €', '\x93\x8c\x94 \x80'), 'latin1')],
  [
    'Windows-1252 after UTF-8',
    Buffer.concat([strToU8(TEXT.slice(0, -8)), Buffer.from('Zoë,b,3', 'latin1')]),
  ],
  ['gzip', gzipSync(TEXT)],
  ['gzip in two members', Buffer.concat([gzipSync(TEXT.slice(0, 9)), gzipSync(TEXT.slice(9))])],
  ['gzip of UTF-16', gzipSync(utf16(`\ufeff${TEXT}`))],
  ['zip', zip({ 'g.csv': strToU8(TEXT) })],
  ['zip without compression', zip({ 'g.csv': strToU8(TEXT) }, 0)],
  ['gzip in zip', zip({ 'g.csv.gz': gzipSync(TEXT) })],
  [
    'zip with companions',
    zip({
      'readme.html': strToU8('x'),
      d: { 'g.csv': strToU8(TEXT) },
      '__MACOSX/._g': strToU8('x'),
    }),
  ],
])('%s reads as the clean file', async (_, content) => {
  expect((await read(content)).edges).toBe(EDGES)
})

test.each([
  ['plain', (text) => text],
  ['gzip', gzipSync],
  ['zip', (text) => zip({ g: strToU8(text) })],
  ['UTF-16', utf16],
])('rows and line numbers survive the chunks of a long %s file', async (_, pack) => {
  const progress = []
  const { summary } = await readGraph(save(pack(long)), {}, (fraction) => progress.push(fraction))
  expect(summary).toMatchObject({ vertices: 60_007, edges: 60_000, totalWeight: 90_000 })
  expect(progress.length).toBeGreaterThan(3)
  expect(progress).toEqual(progress.toSorted((a, b) => a - b))
  expect(progress.at(-1)).toBe(1)
  expect(await refusal(pack(`${long}a,b,NA\r\n`))).toMatch(/^line 120001: /)
})

test('rows are found below any length of comments', async () => {
  const comments = '% a line of a long licence\n'.repeat(20_000)
  expect((await read(comments + TEXT)).edges).toBe(EDGES)
})

const half = (bytes) => bytes.subarray(0, bytes.length >> 1)
const flipped = (bytes, at) => bytes.map((byte, index) => (index === at ? byte ^ 1 : byte))

test.each([
  ['half a gzip file', () => half(gzipSync(long)), /gzip file is cut short/],
  ['gzip without its last byte', () => gzipSync(TEXT).subarray(0, -1), /cut short/],
  ['a wrong gzip checksum', () => flipped(gzipSync(TEXT), gzipSync(TEXT).length - 6), /damaged/],
  ['half a zip file', () => half(zip({ g: strToU8(long) })), /zip file is cut short/],
  ['a changed byte in a zip file', () => flipped(zip({ g: strToU8('1 2\n') }, 0), 31), /damaged/],
  ['two graphs in a zip file', () => zip({ a: strToU8(TEXT), b: strToU8(TEXT) }), /"a", "b"/],
  ['an empty zip file', () => zip({}), /holds no graph/],
  ['half a UTF-16 character', () => utf16(TEXT).subarray(0, -1), /UTF-16LE text is cut short/],
  ['a zero-filled end', () => `${'a b\n'.repeat(2000)}a b${'\0'.repeat(99)}`, /binary data/],
  ['deep nesting', () => gzipSync(gzipSync(gzipSync(TEXT))), /archive inside an archive/],
  ['a bomb', () => Buffer.concat(Array(999).fill(gzipSync(`#${'x'.repeat(1e6)}\n`))), /250 times/],
  ['an endless line', () => `a b\n${'x'.repeat(6e6)}`, /^line 2: .*limit of 4 MB/],
  ['an endless quotation', () => `a b\n"${'x y\n'.repeat(15e5)}`, /^line 2: .*limit of 4 MB/],
  ['an empty file', () => '', /empty/],
])('%s is refused', async (_, content, cause) => {
  expect(await refusal(content())).toMatch(cause)
})

test('a missing file and a folder are named', async () => {
  const folder = newFolder()
  const path = join(folder, 'gone.csv')
  await expect(readGraph(path)).rejects.toThrow(`Cannot read ${path}: there is no such file.`)
  await expect(readGraph(folder)).rejects.toThrow(`Cannot read ${folder}: it is a folder`)
})
