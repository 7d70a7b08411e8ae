import type { MessagePort } from 'node:worker_threads'
import { InputError } from '../graph/input-error'
import { ADDRESS_LIMIT } from '../system/memory-limits'
import { reserveSparingly } from '../solver/kernels/heap'
import { JOBS, type JobName } from './jobs'

if (ADDRESS_LIMIT < Infinity) reserveSparingly()

export interface Task {
  name: JobName
  args: unknown[]
  port: MessagePort
}

/** An error loses its class between threads, so bad input travels as a value. */
export type Reply = { result: unknown } | { refusal: string }

export default async function runTask({ name, args, port }: Task): Promise<Reply> {
  const job = JOBS[name] as (
    send: (message: unknown, transfer?: (ArrayBuffer | MessagePort)[]) => void,
    ...args: unknown[]
  ) => unknown
  try {
    return {
      result: await job((message, transfer) => port.postMessage(message, transfer), ...args),
    }
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message }
    throw error
  } finally {
    port.close()
  }
}
