// The page is served from a scheme of our own and can reach nothing else: no network, no other
// file, no device, no other page.
import { app, protocol, session, type Session } from 'electron'
import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'

export const SCHEME = 'thicket'
const ORIGIN = `${SCHEME}://app/`
export const PAGE_URL = `${ORIGIN}index.html`

const PAGE_FOLDER = new URL('../renderer/', import.meta.url)

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.woff2': 'font/woff2',
}

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

async function servePage(request: Request): Promise<Response> {
  const file = new URL(`.${new URL(request.url).pathname}`, PAGE_FOLDER)
  const type = CONTENT_TYPES[extname(file.pathname)]
  const allowed = type && file.href.startsWith(PAGE_FOLDER.href)
  const content = allowed && (await readFile(file).catch(() => undefined))
  if (!content) return new Response(null, { status: 404 })
  const headers = { 'Content-Type': type, 'Content-Security-Policy': CONTENT_SECURITY_POLICY }
  return new Response(new Uint8Array(content), { headers })
}

/** Must run before the app is ready. */
export function prepareIsolation(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ])
  // Else Chromium may look for a proxy on the network.
  app.commandLine.appendSwitch('no-proxy-server')

  // Chromium downloads a dictionary for each language in this list, even with checking off.
  app.on('session-created', (created) => {
    created.setSpellCheckerEnabled(false)
    created.setSpellCheckerLanguages([])
  })

  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  })
}

/** Refuses every permission, and every request whose address is not allowed. */
export function denyAllBut(target: Session, isAllowed: (url: string) => boolean): void {
  target.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isAllowed(url) }))
  target.setPermissionCheckHandler(() => false)
  target.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
}

/** Must run once the app is ready, before the page loads. */
export function isolateSession(): void {
  session.defaultSession.protocol.handle(SCHEME, servePage)
  denyAllBut(session.defaultSession, (url) => url.startsWith(ORIGIN))
}
