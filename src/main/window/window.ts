import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron'
import { fileURLToPath } from 'node:url'
import { eventChannel, type Emit, type ProjectState } from '../../preload/contract'
import { PAGE_URL } from './isolation'
import type { Placement } from '../saving/user-settings'
import type { SettingsFile } from '../saving/settings-file'
import { TaskBar } from './task-bar'

const USUAL_SIZE = { width: 1440, height: 900 }
const LEAST_SIZE = { minWidth: 960, minHeight: 640 }
/** A window that is shown before its page has only the theme's background for a moment. */
const FIRST_PAINT_MS = 1000

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most))

/** The screen of last time may be gone, or smaller now. */
function boundsOnScreen(last?: Rectangle): Partial<Rectangle> {
  const room = (last ? screen.getDisplayMatching(last) : screen.getPrimaryDisplay()).workArea
  const width = clamp((last ?? USUAL_SIZE).width, LEAST_SIZE.minWidth, room.width)
  const height = clamp((last ?? USUAL_SIZE).height, LEAST_SIZE.minHeight, room.height)
  if (!last) return { width, height }
  const x = clamp(last.x, room.x, room.x + room.width - width)
  const y = clamp(last.y, room.y, room.y + room.height - height)
  return { x, y, width, height }
}

/** On Wayland a hidden window may never be painted, so the wait for that has an end. */
function showWhenPainted(window: BrowserWindow, maximized: boolean): void {
  const timer = setTimeout(show, FIRST_PAINT_MS)
  window.once('ready-to-show', show)
  window.once('closed', () => clearTimeout(timer))

  function show(): void {
    clearTimeout(timer)
    window.off('ready-to-show', show)
    if (maximized) window.maximize()
    window.show()
  }
}

export function createWindow(placement: SettingsFile<Placement | undefined>): BrowserWindow {
  const last = placement.value
  const window = new BrowserWindow({
    ...boundsOnScreen(last?.bounds),
    ...LEAST_SIZE,
    show: false,
    icon: fileURLToPath(new URL('../../resources/icon.png', import.meta.url)),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#101416' : '#ffffff',
    webPreferences: {
      preload: fileURLToPath(new URL('../preload/index.cjs', import.meta.url)),
      sandbox: true,
      contextIsolation: true,
      spellcheck: false,
    },
  })
  showWhenPainted(window, last?.maximized ?? false)
  window.on('close', () => {
    placement.value = { bounds: window.getNormalBounds(), maximized: window.isMaximized() }
  })
  // The graph and its runs live in this process, so a new page gets them back. It is tried only
  // once, since what crashed one page may crash the next.
  window.webContents.once('render-process-gone', (_event, { reason }) => {
    if (['crashed', 'oom', 'killed'].includes(reason)) void window.loadURL(PAGE_URL)
  })
  void window.loadURL(PAGE_URL)
  return window
}

/** Sends each event to the page, and lets the task bar follow. */
export function emitterTo(window: BrowserWindow): Emit {
  const taskBar = new TaskBar((progress) => window.setProgressBar(progress))
  return (name, payload) => {
    if (window.isDestroyed()) return
    taskBar.follow(name, payload)
    // macOS marks the close button of a window with unsaved work.
    if (name === 'project') window.setDocumentEdited((payload as ProjectState).unsaved)
    if (!window.webContents.isCrashed()) window.webContents.send(eventChannel(name), payload)
  }
}
