import { expect, test } from 'vitest'
import { columnsFor, sortedRows } from '../../src/renderer/components/vertices/vertex-columns'

const rows = [
  { name: 'v10', degree: 3, innerDegree: 1, innerWeight: 1, share: 1.0004 },
  { name: 'v2', degree: 3, innerDegree: 2, innerWeight: -2 },
  { name: 'V1', degree: 9, innerDegree: 2, innerWeight: 5, share: -1e-9 },
]

test.each([
  ['name', true, ['V1', 'v2', 'v10']],
  ['degree', false, ['V1', 'v10', 'v2']],
  ['innerWeight', true, ['v2', 'v10', 'V1']],
  ['share', true, ['V1', 'v10', 'v2']],
  ['share', false, ['v10', 'V1', 'v2']],
])('sorting by %s (ascending: %s)', (key, ascending, names) => {
  expect(sortedRows(rows, { key, ascending }).map(({ name }) => name)).toEqual(names)
})

test('a table has the columns that its rows have, and y stays from 0 to 1', () => {
  const columns = columnsFor(rows, 'Member', false)
  expect(columns.map(({ heading }) => heading)).toEqual(['Member', 'Inside', 'In all', 'y'])
  expect(rows.map(columns[3].text)).toEqual(['1.00', '–', '0.00'])
})
