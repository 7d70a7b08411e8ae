import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { read, refusal } from './files.js'

const bytes = (hex) => Buffer.from(hex.padEnd(64, '0'), 'hex')

test.each([
  ['XML', '<graph label="x">\n<node id="1"/>\n</graph>\n'],
  ['HTML', '<!DOCTYPE html>\n<title>Not found</title>\n'],
  ['DOT', 'digraph G {\n a -> b\n}\n'],
  ['UCINET', 'dl n=3\nformat=edgelist1\ndata:\n1 2\n'],
  ['GDF', 'nodedef>name VARCHAR\na\n'],
  ['xlsb', zipSync({ 'xl/workbook.bin': strToU8('x') })],
  ['xls', bytes('d0cf11e0a1b11ae1')],
  ['picture', bytes('89504e470d0a1a0a')],
  ['xz', bytes('fd377a585a00')],
  ['binary data', bytes('7f454c4602010100')],
  ['binary data', Buffer.from(Array.from({ length: 255 }, (_, at) => ((at * 37) % 255) + 1))],
])('%s is refused by name, whatever the ending (%#)', async (format, content) => {
  expect(await refusal(content, { name: 'graph.txt' })).toMatch(
    new RegExp(`^it looks like [^,]*${format}`),
  )
})

test.each([
  ['1 2 3\n2 3 1\n3 1 2\n', 3],
  ['0 1 1\n1 2 1\n0 2 1\n', 3],
  ['1 2 1 1400000000\n2 3 1 1400000001\n3 4 1 1400000002\n4 1 1 1400000003\n', 4],
  ['graph tree\ntree forest\n', 3],
  ['a b 1\ne 1 2\n', 4],
  ['source target weight\ne 1 2\ne 2 3\ne 3 4\n', 4],
  ['ann tea likes\nbo tea hates\nbo jam likes\ncy ham likes\n', 6],
])('%j is an edge list all the same', async (content, vertices) => {
  expect(await read(content)).toMatchObject({ format: 'edgelist', vertices })
})

test('--format edgelist overrules the look of a file', async () => {
  expect((await read('0 2 0\n2 0 3\n0 3 0\n', { format: 'edgelist' })).vertices).toBe(3)
})
