import { basename } from 'node:path'
import type { Engine } from '../../engine/engine'
import type { Check, CheckResult, Emit } from '../../preload/contract'
import type { Dialogs } from '../window/dialogs'
import { asSentence, describeFailure } from '../failure'

function failureOf(error: unknown, certificatePath: string): CheckResult {
  const message = describeFailure(error)
  const refusal = `${certificatePath} is not a Thicket certificate: `
  return message.startsWith(refusal)
    ? { status: 'no-certificate', message: asSentence(message.slice(refusal.length)) }
    : { status: 'failed', message }
}

/** Checks a certificate that the user picks. It reads the graph anew, and leaves the open one alone. */
export class CertificateCheck {
  private check: Check | null = null
  private attempt?: { certificatePath: string; canceller: AbortController }

  constructor(
    private readonly engine: Engine,
    private readonly emit: Emit,
    private readonly dialogs: Dialogs,
  ) {}

  announce(): void {
    this.emit('check', this.check)
  }

  async begin(graphPath?: string): Promise<void> {
    const certificatePath = await this.dialogs.chooseCertificate()
    if (certificatePath) await this.verify(certificatePath, graphPath)
  }

  async againstAnotherGraph(): Promise<void> {
    if (this.attempt) await this.verify(this.attempt.certificatePath)
  }

  abandon(): void {
    this.attempt?.canceller.abort()
    this.check = null
    this.announce()
  }

  private async verify(certificatePath: string, graphPath?: string): Promise<void> {
    const certificateName = basename(certificatePath)
    graphPath ??= await this.dialogs.chooseGraph(`Choose the graph that ${certificateName} is for`)
    if (!graphPath) return
    const graphName = basename(graphPath)
    this.attempt?.canceller.abort()
    this.attempt = { certificatePath, canceller: new AbortController() }
    const { signal } = this.attempt.canceller
    const report = (result: CheckResult): void => {
      this.check = { ...result, certificateName, graphName }
      this.announce()
    }
    report({ status: 'checking' })
    const onMessage = (fraction: number): void => {
      if (!signal.aborted) report({ status: 'checking', fraction })
    }
    try {
      const verification = await this.engine.run('verify', [graphPath, certificatePath], {
        signal,
        onMessage,
      })
      if (!signal.aborted) report({ status: 'checked', verification })
    } catch (error) {
      if (!signal.aborted) report(failureOf(error, certificatePath))
    }
  }
}
