// The commands in the docs must mean the same in PowerShell as in a POSIX shell.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../../scripts/lib/commands.js'

const DOCS = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'))
const COMMANDS = ['README.md', ...DOCS.map((name) => `docs/${name}`)].flatMap((page) => {
  const text = readFileSync(join(ROOT, page), 'utf8')
  const found = text.matchAll(/(?:^|`)(?:\$ )?((?:\w+=\S+ )*(?:npm|npx|node|thicket) [^`#\n]*)/gm)
  return [...found].map(([, command]) => ({ page, command }))
})

test('the commands are found', () => {
  const pages = COMMANDS.map(({ page }) => page)
  expect(pages).toEqual(expect.arrayContaining(['README.md', 'docs/command-line.md']))
})

test.for([
  ['gives npm a bare --, which some npm.ps1 drop: write "--"', /^np[mx] .*[ []--(\s|$)/],
  ['starts with NAME=VALUE: name the variable in the text', /^\w+=/],
  ['leaves a * for the shell to expand', /^[^'"]*\*/],
  ['goes on after a \\ or &&', /\\$|&&/],
])('no command %s', ([, pattern]) => {
  expect(COMMANDS.filter(({ command }) => pattern.test(command))).toEqual([])
})
