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
  setPreferences: request('setPreferences'),
  chooseFile: request('chooseFile'),
  chooseProject: request('chooseProject'),
  saveProject: request('saveProject'),
  saveProjectAs: request('saveProjectAs'),
  closeGraph: request('closeGraph'),
  recover: request('recover'),
  discardRecovery: request('discardRecovery'),
  chooseFileToReview: request('chooseFileToReview'),
  openSample: request('openSample'),
  openRecentFile: request('openRecentFile'),
  reviewReading: request('reviewReading'),
  previewReading: request('previewReading'),
  openPreviewed: request('openPreviewed'),
  abandonLoad: request('abandonLoad'),
  startRun: request('startRun'),
  startSweep: request('startSweep'),
  startNextGroup: request('startNextGroup'),
  proveRun: request('proveRun'),
  stop: request('stop'),
  deleteRun: request('deleteRun'),
  restoreRun: request('restoreRun'),
  setPins: request('setPins'),
  setView: request('setView'),
  picture: request('picture'),
  expandPicture: request('expandPicture'),
  revealVertex: request('revealVertex'),
  structure: request('structure'),
  members: request('members'),
  nearMisses: request('nearMisses'),
  findVertices: request('findVertices'),
  compareRuns: request('compareRuns'),
  exportRun: request('exportRun'),
  saveImage: request('saveImage'),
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
