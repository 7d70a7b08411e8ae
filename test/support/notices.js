import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../scripts/lib/commands.js'

/** The packages for which the text of a `licenses.md` has a copyright or terms, not just a name. */
export function noticedPackages(text) {
  return text
    .split(/^## (?=\S+ \d+\.\d+\.\d+\S* \(.+\)$)/m)
    .filter((section) => /copyright|permission/i.test(section))
    .map((section) => section.split(' ')[0])
}

/** The packages whose code or styles the sources in a folder import, found without the bundler. */
export function importedPackages(folder) {
  const IMPORT = /^@?import (?!type )(?:[^']*? from )?'((?:@[\w-]+\/)?\w[\w-]*)[/']/gm
  const names = readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => /\.(ts|vue|css)$/.test(name))
    .flatMap((name) => [...readFileSync(join(ROOT, folder, name), 'utf8').matchAll(IMPORT)])
    .map(([, name]) => name)
  return [...new Set(names)]
}
