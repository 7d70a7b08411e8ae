// The app's threads, each as a function that sends it a command of the DevTools protocol.

/** Runs in the main process. Node's inspector reaches the workers there, even busy ones. */
function connect() {
  if (globalThis.threads) return
  const session = new (process.getBuiltinModule('inspector/promises').Session)()
  const workers = new Set()
  const answers = new Map()
  let lastId = 0
  session.connect()
  session.on('NodeWorker.attachedToWorker', ({ params }) => workers.add(params.sessionId))
  session.on('NodeWorker.detachedFromWorker', ({ params: { sessionId } }) => {
    workers.delete(sessionId)
    for (const answer of answers.values()) if (answer.sessionId === sessionId) answer.resolve()
  })
  session.on('NodeWorker.receivedMessageFromWorker', ({ params }) => {
    const { id, result } = JSON.parse(params.message)
    answers.get(id)?.resolve(result)
  })
  const send = (sessionId, method, params) => {
    if (!sessionId) return session.post(method, params)
    if (!workers.has(sessionId)) return undefined
    const id = ++lastId
    const message = JSON.stringify({ id, method, params })
    return new Promise((resolve, reject) => {
      answers.set(id, { sessionId, resolve })
      session.post('NodeWorker.sendMessageToWorker', { sessionId, message }).catch(reject)
    }).finally(() => answers.delete(id))
  }
  globalThis.threads = { workers, send }
  return session.post('NodeWorker.enable', { waitForDebuggerOnStart: false })
}

/** A worker that has ended answers `undefined`. */
export async function threadsOf({ app, page }) {
  await app.evaluate(connect)
  const inMain = (id) => (method, params) =>
    app.evaluate((_electron, args) => globalThis.threads.send(...args), [id, method, params])
  const workers = await app.evaluate(() => [...globalThis.threads.workers])
  const protocol = await page.context().newCDPSession(page)
  return { main: inMain(), workers: workers.map(inMain), page: protocol.send.bind(protocol) }
}

/** The bytes of all live objects of a class of buffers. A subclass's prototype has no length. */
async function bytesIn(send, className) {
  const objectGroup = 'measuring'
  const expression = `(globalThis.${className} ?? class {}).prototype`
  const prototype = await send('Runtime.evaluate', { expression, objectGroup })
  const prototypeObjectId = prototype?.result.objectId
  const found = await send('Runtime.queryObjects', { prototypeObjectId, objectGroup })
  const sum = await send('Runtime.callFunctionOn', {
    objectId: found?.objects.objectId,
    functionDeclaration: `function () {
      const buffers = this.filter((each) => !Object.hasOwn(each, 'constructor'))
      return buffers.reduce((sum, { byteLength }) => sum + byteLength, 0)
    }`,
  })
  await send('Runtime.releaseObjectGroup', { objectGroup })
  return sum ? sum.result.value : 0
}

/** The bytes that a thread holds after a collection. Graphs lie in `shared` memory. */
export async function memoryOf(send) {
  const [buffers, shared] = [
    await bytesIn(send, 'ArrayBuffer'),
    await bytesIn(send, 'SharedArrayBuffer'),
  ]
  await send('HeapProfiler.collectGarbage')
  const heap = (await send('Runtime.getHeapUsage'))?.usedSize ?? 0
  return { heap, buffers, shared }
}
