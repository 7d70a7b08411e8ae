import { BrowserWindow, nativeTheme, screen } from 'electron'
import { fileURLToPath } from 'node:url'
import { eventChannel, type Emit } from '../preload/contract'
import { PAGE_URL } from './isolation'

const USUAL_SIZE = { width: 1440, height: 900 }

export function createWindow(): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize
  const window = new BrowserWindow({
    width: Math.min(USUAL_SIZE.width, room.width),
    height: Math.min(USUAL_SIZE.height, room.height),
    minWidth: 960,
    minHeight: 640,
    show: false,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#101416' : '#ffffff',
    webPreferences: {
      preload: fileURLToPath(new URL('../preload/index.cjs', import.meta.url)),
      sandbox: true,
      contextIsolation: true,
      spellcheck: false,
    },
  })
  window.once('ready-to-show', () => window.show())
  // The graph and its runs live in this process, so a new page gets them back. It is tried only
  // once, since what crashed one page may crash the next.
  window.webContents.once('render-process-gone', (_event, { reason }) => {
    if (['crashed', 'oom', 'killed'].includes(reason)) void window.loadURL(PAGE_URL)
  })
  void window.loadURL(PAGE_URL)
  return window
}

export function emitterTo(window: BrowserWindow): Emit {
  return (name, payload) => {
    if (window.isDestroyed() || window.webContents.isCrashed()) return
    window.webContents.send(eventChannel(name), payload)
  }
}
