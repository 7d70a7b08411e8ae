import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads'
import { Piscina } from 'piscina'
import { InputError } from '../graph/input-error'
import type { JobArguments, JobMessage, JobName, JobResult } from './jobs'
import type { Reply, Task } from './worker'

/** An idle thread ends after this long, and gives its memory back. */
const IDLE_MILLISECONDS = 10_000
/**
 * Piscina tries `require` on the worker before `import`. Node 20 aborts the whole process if a thread
 * is ended while it requires an ES module, as when a solve is over before its last thread has started.
 */
const IMPORT_ONLY = '--no-experimental-require-module'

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
      const task = { name, args, port }
      const reply = await this.piscina.run(task, { transferList: [port] as never, signal })
      for (let late; (late = receiveMessageOnPort(inbox));) onMessage(late.message)
      if ('refusal' in reply) throw new InputError(reply.refusal)
      return reply.result as JobResult<Name>
    } catch (error) {
      throw signal?.aborted ? signal.reason : inPlainWords(error)
    } finally {
      inbox.close()
    }
  }

  /** Ends all threads. Jobs that are still running reject. */
  close(): Promise<void> {
    return this.piscina.destroy()
  }
}

/** A thread's death, as the user reads of it. Any other error stays as it is. */
function inPlainWords(cause: unknown): unknown {
  if (!(cause instanceof Error)) return cause
  if ('code' in cause && cause.code === 'ERR_WORKER_OUT_OF_MEMORY') {
    return new Error('a computing thread ran out of memory', { cause })
  }
  if (!cause.message.startsWith('worker exited')) return cause
  return new Error('a computing thread ended unexpectedly', { cause })
}
