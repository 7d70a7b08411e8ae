// Prints a report in a hidden window that runs no script and can load nothing but that report.
import { app, BrowserWindow, session, type Session } from 'electron'
import { randomUUID } from 'node:crypto'
import { denyAllBut, SCHEME } from '../window/isolation'

const ORIGIN = `${SCHEME}://report/`
const LETTER_COUNTRIES = ['US', 'CA', 'MX']

/** The reports that are being printed, by address. */
const reports = new Map<string, string>()
let printSession: Session | undefined

function createSession(): Session {
  const created = session.fromPartition('print', { cache: false })
  const headers = { 'Content-Type': 'text/html; charset=utf-8' }
  created.protocol.handle(SCHEME, ({ url }) => new Response(reports.get(url), { headers }))
  denyAllBut(created, (url) => reports.has(url))
  return created
}

export async function printToPdf(html: string): Promise<Uint8Array> {
  printSession ??= createSession()
  const window = new BrowserWindow({
    show: false,
    webPreferences: { session: printSession, javascript: false, sandbox: true, spellcheck: false },
  })
  const url = `${ORIGIN}${randomUUID()}`
  reports.set(url, html)
  try {
    await window.loadURL(url)
    return await window.webContents.printToPDF({
      pageSize: LETTER_COUNTRIES.includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4',
      preferCSSPageSize: true,
      printBackground: true,
      generateTaggedPDF: true,
    })
  } finally {
    reports.delete(url)
    window.destroy()
  }
}
