import type { Picture } from '../../graph/picture'
import ArrangeWorker from './arrange-worker?worker'
import type { Arrangement, LayoutName } from './scene'

export interface ArrangeRequest {
  picture: Picture
  layout: LayoutName
}

/** Kept between pictures, since starting one means compiling Cytoscape again. */
let idleWorker: Worker | undefined = new ArrangeWorker()

/** Lays a picture out in a worker: a force layout can take seconds. */
export function arrange(request: ArrangeRequest, signal: AbortSignal): Promise<Arrangement> {
  signal.throwIfAborted()
  const worker = idleWorker ?? new ArrangeWorker()
  idleWorker = undefined
  return new Promise((resolve, reject) => {
    const abandon = (): void => {
      worker.terminate()
      reject(signal.reason)
    }
    signal.addEventListener('abort', abandon)
    worker.onerror = ({ message }) => {
      worker.terminate()
      reject(new Error(message))
    }
    worker.onmessage = ({ data }: MessageEvent<Arrangement>) => {
      signal.removeEventListener('abort', abandon)
      idleWorker = worker
      resolve(data)
    }
    worker.postMessage(request)
  })
}
