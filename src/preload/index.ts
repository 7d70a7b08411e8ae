import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { DROP_CHANNEL, eventChannel, REQUEST_CHANNEL, type Preload, type Reply } from './contract'

const preload: Preload = {
  async request(name, ...args) {
    const reply: Reply<unknown> = await ipcRenderer.invoke(REQUEST_CHANNEL, name, args)
    if ('error' in reply) throw new Error(reply.error)
    return reply.value
  },

  async openDroppedFile(file) {
    // A File that a script made has no path.
    const path = webUtils.getPathForFile(file)
    if (!path) throw new Error('That is not a file on this computer. Save it, then open it.')
    await ipcRenderer.invoke(DROP_CHANNEL, path)
  },

  on(name, listener) {
    ipcRenderer.on(eventChannel(name), (_event, payload) => listener(payload))
  },
}

contextBridge.exposeInMainWorld('thicket', preload)
