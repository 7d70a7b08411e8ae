import { expect, test } from 'vitest'
import { readFile, thicket } from './thicket.js'

test('paper reruns all instances, prints Table 3 and writes its reports', async () => {
  const { code, stdout, stderr } = await thicket(
    'paper',
    '--report',
    'paper.html',
    '--report',
    'paper.json',
  )
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(stdout).toMatch(/^15 of the 16 values of Table 3 are reproduced\n/)
  expect(stdout).toContain('On 104 of 104 instances')
  expect(stdout).toMatch(/^P80 +printed +\* 230\.912 .*\n +computed +312\.64\d /m)

  const { complete, instances, profiles } = JSON.parse(readFile('paper.json'))
  expect(complete).toBe(true)
  expect(instances.map(({ models }) => models.length)).toEqual(Array(104).fill(6))
  const lastShares = profiles.flatMap(({ curves }) =>
    curves.map(({ points }) => points.at(-1).share),
  )
  expect(lastShares).toEqual(Array(12).fill(1))
  expect(readFile('paper.html').match(/<svg/g)).toHaveLength(6)
})
