import type { Engine } from '../../engine/engine'
import { InputError } from '../../graph/input-error'
import type { Emit, PaperState } from '../../preload/contract'
import type { PaperProgress, PaperResults } from '../../solver/paper/results'
import { describeFailure } from '../failure'

/** The latest rerun of the paper's experiments. It does not depend on the open graph. */
export class PaperRerun {
  private state: PaperState = { status: 'idle' }
  private stopper?: AbortController

  constructor(
    private readonly engine: Engine,
    private readonly emit: Emit,
  ) {}

  get results(): PaperResults {
    if (this.state.status !== 'finished') throw new InputError('The rerun has no results yet.')
    return this.state.results
  }

  announce(): void {
    this.emit('paper', this.state)
  }

  /** Never rejects: the page learns how it went through events. */
  async start(): Promise<void> {
    if (this.stopper) return
    this.stopper = new AbortController()
    const onProgress = (progress: PaperProgress): void => {
      if (this.stopper) this.update({ status: 'running', ...progress })
    }
    try {
      const results = await this.engine.paper({ signal: this.stopper.signal, onProgress })
      this.update({ status: 'finished', results })
    } catch (error) {
      this.stop()
      this.update({ status: 'failed', message: describeFailure(error) })
    }
    this.stopper = undefined
  }

  stop(): void {
    this.stopper?.abort()
  }

  private update(state: PaperState): void {
    this.state = state
    this.announce()
  }
}
