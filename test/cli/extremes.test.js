// Small files whose weights differ hugely in size, with their right results.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { readFile, thicket, thicketJson, writeFile } from './thicket'

const extreme = (name) => fileURLToPath(new URL(`extremes/${name}`, import.meta.url))

test.each([
  ['forbidden.csv -k 3 --exact', 90.1],
  ['forbidden-int.csv -k 3', 9],
  ['whale.csv -k 3 --weight amount --exclude bank --exclude treasury', 600.2],
  ['whale.csv -k 5 --weight amount --include bank --include treasury', 2_500_000_600.2],
  ['whale.csv -k 4 --weight amount', 2_500_000_310.1],
  ['penalties.csv -k 20 --exact', 1428],
  ['cancel.csv -k 3', 1],
])('%s is proved to weigh %d, and no more', async (command, weight) => {
  const [name, ...options] = command.split(' ')
  const run = await thicketJson('solve', extreme(name), ...options, '--certificate', 'c.json')
  expect(run).toMatchObject({ status: 'optimal', gap: 0 })
  expect(run.subgraph.weight).toBeCloseTo(weight, 6)
  expect(run.upperBound).toBeCloseTo(weight, 3)
  const { code, stdout } = await thicket('verify', extreme(name), 'c.json')
  expect(code).toBe(0)
  expect(stdout).toMatch(/vertices hold more[.;]/)
})

test('a penalty of any size gives the same search', async () => {
  const text = readFileSync(extreme('penalties.csv'), 'utf8')
  const searchWith = async (penalty) => {
    const file = writeFile('p.csv', text.replaceAll('-1000000000.0', penalty))
    const { tree, relaxation } = await thicketJson('solve', file, '-k', '20', '--threads', '1')
    return { tree, relaxation }
  }
  expect(await searchWith('-1e40')).toEqual(await searchWith('-1e4'))
})

test('a named model says that it saw the penalties clipped, and its bound is of use', async () => {
  const run = await thicketJson(
    'compare',
    extreme('penalties.csv'),
    '-k',
    '20',
    '--time-limit',
    '9',
  )
  expect(run.notes).toEqual([expect.stringMatching(/each weight below -\d+ raised/)])
  const dnn = run.models.find(({ name }) => name === 'dnn')
  expect(dnn.bound).toBeGreaterThan(1428)
  expect(dnn.bound).toBeLessThan(1.03 * 1428)
})

test('a weight that hides among cancelling ones cannot be forged', async () => {
  await thicketJson('solve', extreme('cancel.csv'), '-k', '3', '--certificate', 'c.json')
  const file = JSON.parse(readFile('c.json'))
  file.subgraph.weight = file.upperBound = file.bounds[0].bound = 1e8
  const verify = ['verify', extreme('cancel.csv'), writeFile('forged.json', JSON.stringify(file))]
  const [text, json] = await Promise.all([thicket(...verify), thicket(...verify, '--json')])
  expect([text.code, json.code]).toEqual([1, 1])
  expect(text.stdout).toMatch('The subgraph weighs 1,')
  expect(JSON.parse(json.stdout)).toMatchObject({ valid: false, weight: 1, upperBound: 1 })
  expect(text.stdout + json.stdout).not.toMatch(/100,?000,?000/)
})

test('a weight column without a name is named by the verifier and the report', async () => {
  const file = extreme('unnamed-column.csv')
  const outputs = ['--certificate', 'c.json', '--report', 'r.html']
  await thicketJson('solve', file, '-k', '3', '--weight', '', ...outputs)
  expect((await thicket('verify', file, 'c.json')).stdout).toMatch('options: weight “”.')
  expect((await thicketJson('verify', file, 'c.json')).reading).toEqual({ weight: '' })
  expect(readFile('r.html')).toMatch(/Weight column(\s|<[^>]*>)*“”/)
})
