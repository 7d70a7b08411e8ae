import { Ban, Pin } from '@lucide/vue'
import type { PinKind } from '../../stores/pins'

/** How each kind of pin is shown, and the key that gives it to the selected vertex. */
export const PIN_KINDS = {
  include: { label: 'Must include', icon: Pin, key: 'i' },
  exclude: { label: 'Exclude', icon: Ban, key: 'x' },
} as const

export function pinKindOfKey({
  key,
  ctrlKey,
  metaKey,
  altKey,
}: KeyboardEvent): PinKind | undefined {
  if (ctrlKey || metaKey || altKey) return undefined
  return (Object.keys(PIN_KINDS) as PinKind[]).find(
    (kind) => PIN_KINDS[kind].key === key.toLowerCase(),
  )
}
