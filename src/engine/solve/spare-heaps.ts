import type { Heap } from '../../solver/kernels/heap'
import { IDLE_MILLISECONDS } from '../pool'
import type { Parcel } from './parcel'

/** The shared memories that solves have left for the next. One that lies idle goes, as a thread does. */
export class SpareHeaps {
  private readonly spares: { parcel: Parcel<Heap>; expiry: NodeJS.Timeout }[] = []

  keep(parcel: Parcel<Heap>): void {
    // The oldest is the first to expire.
    const expiry = setTimeout(() => this.spares.shift()?.parcel.close(), IDLE_MILLISECONDS).unref()
    this.spares.push({ parcel, expiry })
  }

  take(): Parcel<Heap> | undefined {
    const newest = this.spares.pop()
    clearTimeout(newest?.expiry)
    return newest?.parcel
  }

  discard(): void {
    for (let parcel; (parcel = this.take());) parcel.close()
  }
}
