import { contextBridge, ipcRenderer, webUtils } from 'electron'
import {
  eventChannel,
  requestChannel,
  type Bridge,
  type PreloadRequests,
  type Reply,
} from './contract'

function request<Name extends keyof PreloadRequests>(name: Name) {
  type Result = ReturnType<PreloadRequests[Name]>
  return async (...args: Parameters<PreloadRequests[Name]>): Promise<Result> => {
    const reply: Reply<Result> = await ipcRenderer.invoke(requestChannel(name), ...args)
    if ('error' in reply) throw new Error(reply.error)
    return reply.value
  }
}

const bridge: Bridge = {
  connect: request('connect'),
  setAbilities: request('setAbilities'),
  chooseFile: request('chooseFile'),
  chooseFileToReview: request('chooseFileToReview'),
  openSample: request('openSample'),
  openRecentFile: request('openRecentFile'),
  reviewReading: request('reviewReading'),
  previewReading: request('previewReading'),
  openPreviewed: request('openPreviewed'),
  abandonLoad: request('abandonLoad'),
  startRun: request('startRun'),
  stop: request('stop'),
  picture: request('picture'),
  expandPicture: request('expandPicture'),
  structure: request('structure'),
  members: request('members'),
  exportRun: request('exportRun'),
  rerunPaper: request('rerunPaper'),
  stopPaper: request('stopPaper'),
  exportPaper: request('exportPaper'),
  verifyCertificate: request('verifyCertificate'),
  verifyAgainstAnother: request('verifyAgainstAnother'),
  abandonCheck: request('abandonCheck'),

  async openDroppedFile(file) {
    // A File that a script made has no path.
    const path = webUtils.getPathForFile(file)
    if (!path) throw new Error('That is not a file on this computer. Save it, then open it.')
    await request('openDroppedPath')(path)
  },

  on(name, listener) {
    ipcRenderer.on(eventChannel(name), (_event, payload) => listener(payload))
  },
}

contextBridge.exposeInMainWorld('thicket', bridge)
