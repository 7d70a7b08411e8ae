import type { Heap } from './heap'
import { instantiate, TASK_KERNELS, type Kernels, type Precision, type TaskKernel } from './kernels'

/** What a thread needs to join a group. */
export interface GroupHandle {
  memory: WebAssembly.Memory
  board: SharedArrayBuffer
  /** Member m's scratch area is at `scratch + m·scratchBytes`. The leader is member 0. */
  scratch: number
  scratchBytes: number
}

/** The threads that a solve can call on. */
export interface Helpers {
  count: number
  /** Asks them to call `serve`, as members 1 to `count`. They may come late, or never. */
  invite(handle: GroupHandle): void
  /** True once nobody waits for the solve any more. */
  abandoned(): boolean
  /** The memory that the last group left, for the next. */
  lastHeap?: Heap
}

// The board: five counters, then the current job as numbers.
const [UNCLAIMED, UNFINISHED, ROUND, CLOSED, LOST] = [0, 1, 2, 3, 4]
const JOB_OFFSET = 64
const BOARD_BYTES = 256
/** Some tens of microseconds: long enough to bridge two kernels, short enough for a busy machine. */
const SPINS = 4000
const NAP_MILLISECONDS = 200
const MOST_NAPS_WHEN_ABANDONED = 10

/**
 * Shares the tasks of one kernel after another. Whoever is free claims the next task, the leader
 * included, and the leader waits only for tasks that are under way. So no helper is ever needed, and
 * the results do not depend on who did what. Each group has a new board, and a helper touches the memory
 * only for a task that it has claimed there. So one who comes late cannot disturb the memory's next user.
 */
export class TaskGroup {
  private readonly counters: Int32Array
  private readonly job: Float64Array
  readonly kernels: Record<Precision, Kernels>
  private readonly scratch: number

  static newBoard(): SharedArrayBuffer {
    return new SharedArrayBuffer(BOARD_BYTES)
  }

  /** A helper has died, so the leader must not wait for ever: it may have held a task. */
  static reportLoss({ board }: Pick<GroupHandle, 'board'>): void {
    Atomics.store(new Int32Array(board), LOST, 1)
  }

  constructor(
    { memory, board, scratch, scratchBytes }: GroupHandle,
    member: number,
    private readonly abandoned: () => boolean,
  ) {
    this.counters = new Int32Array(board, 0, LOST + 1)
    this.job = new Float64Array(board, JOB_OFFSET)
    this.kernels = instantiate(memory)
    this.scratch = scratch + member * scratchBytes
  }

  /** For the leader: returns when all tasks are done. */
  run(precision: Precision, kernel: TaskKernel, tasks: number, args: number[]): void {
    const { counters } = this
    this.job.set([+(precision === 'double'), TASK_KERNELS.indexOf(kernel), tasks, ...args])
    Atomics.store(counters, UNFINISHED, tasks)
    Atomics.store(counters, UNCLAIMED, tasks)
    this.announce()
    this.work()
    for (let left, naps = 0; (left = Atomics.load(counters, UNFINISHED)) > 0;) {
      if (this.awaitChange(UNFINISHED, left)) continue
      if (!this.abandoned() && Atomics.load(counters, LOST) === 0) continue
      if (++naps > MOST_NAPS_WHEN_ABANDONED)
        throw new Error('A helper thread did not finish its task.')
    }
  }

  /** For the leader: sends the helpers home. */
  close(): void {
    Atomics.store(this.counters, CLOSED, 1)
    this.announce()
  }

  /** For a helper: takes tasks until the group is closed or the solve is abandoned. */
  serve(): void {
    for (;;) {
      const round = Atomics.load(this.counters, ROUND)
      if (Atomics.load(this.counters, CLOSED) === 1) return
      this.work()
      if (!this.awaitChange(ROUND, round) && this.abandoned()) return
    }
  }

  private work(): void {
    const { counters, job } = this
    // The job is read only after a claim: it cannot change while that task is unfinished.
    for (let ticket; (ticket = Atomics.sub(counters, UNCLAIMED, 1)) > 0;) {
      const kernel = this.kernels[job[0] ? 'double' : 'single'][TASK_KERNELS[job[1]]]
      kernel(job[2] - ticket, this.scratch, ...job.subarray(3))
      if (Atomics.sub(counters, UNFINISHED, 1) === 1) Atomics.notify(counters, UNFINISHED)
    }
  }

  private announce(): void {
    Atomics.add(this.counters, ROUND, 1)
    Atomics.notify(this.counters, ROUND)
  }

  /** False if a nap went by without a wake-up. */
  private awaitChange(counter: number, value: number): boolean {
    for (let spin = 0; spin < SPINS; spin++) {
      if (Atomics.load(this.counters, counter) !== value) return true
    }
    return Atomics.wait(this.counters, counter, value, NAP_MILLISECONDS) !== 'timed-out'
  }
}
