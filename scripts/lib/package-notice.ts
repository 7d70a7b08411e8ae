import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party)/i

const ISC_TERMS = `Permission to use, copy, modify, and/or distribute this software for any purpose with or without fee
is hereby granted, provided that the above copyright notice and this permission notice appear in all
copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH REGARD TO THIS SOFTWARE
INCLUDING ALL IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE
LIABLE FOR ANY SPECIAL, DIRECT, INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER
RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER
TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF THIS SOFTWARE.`

function filesOf(folder: string): string {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map(({ name }) => readFileSync(join(folder, name), 'utf8').trim())
    .join('\n\n')
}

/** For the packages that are published without their licence. */
function missingText(name: string, folder: string): string | undefined {
  // Each system's binary is a part of the main package.
  if (name.startsWith('@napi-rs/nice-')) return filesOf(join(folder, '..', 'nice'))
  if (name !== 'saxes') return undefined
  // The holders that its repository names; the second is that of sax, from which it was forked.
  return `Copyright (c) Contributors\nCopyright (c) Isaac Z. Schlueter and Contributors\n\n${ISC_TERMS}`
}

/** The section of `licenses.md` for the package in `folder`. Without a text, the build fails. */
export function packageNotice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const text = filesOf(folder) || missingText(name, folder)
  if (!text) throw new Error(`${name} has no licence file. Add its notice to package-notice.ts.`)
  return `## ${name} ${version} (${license})\n\n${text}\n`
}

/** The folders of the packages that the program loads at run time, which the app holds whole. */
export function installedWithProgram(): string[] {
  const lock: { packages: Record<string, { dev?: boolean; devOptional?: boolean }> } = JSON.parse(
    readFileSync('package-lock.json', 'utf8'),
  )
  return Object.entries(lock.packages)
    .filter(([folder, { dev, devOptional }]) => !dev && !devOptional && existsSync(folder))
    .map(([folder]) => folder)
}
