import { describe, expect, test } from 'vitest'
import { previewFile } from '../../src/read/preview-file'
import { readGraph } from '../../src/read/read-graph'
import { readingControls, withChoice } from '../../src/renderer/reading/controls'
import { inWindowTerms } from '../../src/renderer/reading/hints'
import { save } from '../graph/files.js'

test.each([
  ['Or use --unweighted.', 'Or set the reading option “Weight” to “None”.'],
  ['Use --format edgelist.', 'Set the reading option “Format” to “Edge list”.'],
  ['If so, use --header yes.', 'If so, set the reading option “Header row” to “Yes”.'],
  ['Use --weight "a b".', 'Set the reading option “Weight” to “a b”.'],
  [
    'Use --source 1 and --target 3.',
    'Set the reading option “Source” to “Column 1” and “Target” to “Column 3”.',
  ],
  ['To read another, use --sheet.', 'To read another, set the reading option “Sheet”.'],
  ['Summed; --merge sets the rule', 'Summed; the reading option “Repeated pairs” sets the rule'],
  ['Dropped 1 loop ("use --weight 3").', 'Dropped 1 loop ("use --weight 3").'],
])('a hint names the window’s control: %s', (message, expected) => {
  expect(inWindowTerms(message)).toBe(expected)
})

describe('each choice of weight reads the column that it names', () => {
  test.each([
    ['no header', 'a b 1 20\nb c 2 40\n', { 'Column 3': 3, 'Column 4': 60 }],
    ['repeated names', 'from,to,n,n\na,b,1,20\nb,c,2,40\n', { 'n (3)': 3, 'n (4)': 60 }],
    ['numbers as names', 'from,to,4,3\na,b,1,20\nb,c,2,40\n', { 4: 3, 3: 60 }, { header: 'yes' }],
    [
      'networkx’s attributes',
      "a b {'weight': 1, 'last seen': 20}\nb c {'weight': 2, 'last seen': 40}\n",
      { weight: 3, 'last seen': 60 },
    ],
  ])('with %s', async (_, content, totals, reading = {}) => {
    const path = save(content)
    const controls = readingControls(await previewFile(path, reading), reading)
    const { choices } = controls.find(({ name }) => name === 'weight')
    for (const [label, total] of Object.entries({ ...totals, None: 2 })) {
      const { value } = choices.find((choice) => choice.label === label)
      const { summary } = await readGraph(
        path,
        withChoice({ ...reading, unweighted: true }, 'weight', value),
      )
      expect(summary.totalWeight).toBe(total)
    }
  })
})
