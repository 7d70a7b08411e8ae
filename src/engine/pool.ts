import { MessageChannel, MessagePort, receiveMessageOnPort } from 'node:worker_threads'
import { Piscina } from 'piscina'
import { InputError } from '../graph/input-error'
import { isOutOfMemory, MemoryError } from '../system/memory-error'
import { demandMemory } from '../system/memory-limits'
import { RESOURCE_LIMITS, THREAD_SPACE } from './capacity'
import type { JobArguments, JobMessage, JobName, JobResult } from './jobs'
import { relayed } from './control'
import type { Reply, Task } from './worker'

/** An idle thread ends after this long, and gives its memory back. */
export const IDLE_MILLISECONDS = 10_000
/**
 * Piscina tries `require` on the worker before `import`. Node 20 aborts the whole process if a thread
 * is ended while it requires an ES module, as when a solve is over before its last thread has started.
 */
const IMPORT_ONLY = '--no-experimental-require-module'

/** For "There is not enough memory to …". */
const ACTIONS: Partial<Record<JobName, string>> = {
  load: 'read this graph',
  preview: 'read this graph',
  lead: 'solve this graph',
  verify: 'check this certificate',
  writeCertificate: 'write the certificate',
  writeSubgraph: 'write the subgraph',
  writeWholeGraph: 'write the graph',
}

export interface JobControl<Message> {
  onMessage?: (message: Message) => void
  /** Aborting ends the job's thread, and with it all that the job has not yet sent. */
  signal?: AbortSignal
}

/** The piscina pool, with typed jobs that can send messages while they run. */
export class Pool {
  private readonly piscina: Piscina<Task, Reply>

  /** Threads start as jobs need them, up to `mostThreads`. */
  constructor(workerFile: URL, mostThreads: number) {
    this.piscina = new Piscina({
      filename: workerFile.href,
      minThreads: 0,
      maxThreads: mostThreads,
      resourceLimits: RESOURCE_LIMITS,
      idleTimeout: IDLE_MILLISECONDS,
      // A worker that blocks between jobs collects no garbage, and would pin a closed graph.
      atomics: 'disabled',
      execArgv: process.allowedNodeEnvironmentFlags.has(IMPORT_ONLY) ? [IMPORT_ONLY] : [],
    })
    // Only a thread that dies between jobs is reported here. Nothing is lost, and another will start.
    this.piscina.on('error', () => {})
  }

  /** Every message of the job is delivered before its result. */
  async run<Name extends JobName>(
    name: Name,
    args: JobArguments<Name>,
    { onMessage = () => {}, signal }: JobControl<JobMessage<Name>> = {},
  ): Promise<JobResult<Name>> {
    const { port1: inbox, port2: port } = new MessageChannel()
    inbox.on('message', onMessage)
    try {
      // V8 aborts the process if a thread finds no room to start in.
      if (this.piscina.threads.length === 0) demandMemory(THREAD_SPACE, 'start a computing thread')
      const ports = [port, ...(args as unknown[]).filter((each) => each instanceof MessagePort)]
      const options = { transferList: ports as never, signal: relayed(signal) }
      const reply = await this.piscina.run({ name, args, port }, options)
      for (let late; (late = receiveMessageOnPort(inbox));) onMessage(late.message)
      if ('refusal' in reply) throw new InputError(reply.refusal)
      return reply.result as JobResult<Name>
    } catch (error) {
      throw signal?.aborted ? signal.reason : inPlainWords(error, ACTIONS[name] ?? 'go on')
    } finally {
      inbox.close()
    }
  }

  /** Ends all threads. Jobs that are still running reject. */
  close(): Promise<void> {
    return this.piscina.destroy()
  }
}

/** A lack of memory or a thread's death, as the user reads of it. Any other error stays as it is. */
function inPlainWords(cause: unknown, action: string): unknown {
  if (!(cause instanceof Error) || cause instanceof InputError) return cause
  if (isOutOfMemory(cause)) return new MemoryError(action)
  if (!cause.message.startsWith('worker exited')) return cause
  return new Error('a computing thread ended unexpectedly', { cause })
}
