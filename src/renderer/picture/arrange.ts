import type { Arrangement } from '../../drawing/network/network'
import type { ArrangeRequest } from './arrange-worker'
import ArrangeWorker from './arrange-worker?worker'

/** Kept between pictures, so that none waits for a worker to start. */
let idleWorker: Worker | undefined = new ArrangeWorker()

/** Lays a picture out in a worker: a force layout would hold up the page. */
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
