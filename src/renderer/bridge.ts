import type { Bridge } from '../preload/contract'

declare global {
  interface Window {
    thicket: Bridge
  }
}

/** Pass it only plain data: Vue's proxies cannot cross IPC. */
export const bridge = window.thicket
