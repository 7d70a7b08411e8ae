import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { useNotice } from './notice'

export interface Change {
  /** Follows "Undo" and "Redo". */
  label: string
  apply(): void
  revert(): void
}

/** The changes to the open graph's pins and runs, for undo and redo. */
export const useHistory = defineStore('history', () => {
  const notice = useNotice()
  const [done, undone] = [shallowRef<Change[]>([]), shallowRef<Change[]>([])]

  function perform(change: Change): void {
    notice.dismiss()
    change.apply()
    done.value = [...done.value, change]
    undone.value = []
  }

  function travel(from: typeof done, to: typeof done, act: 'apply' | 'revert', word: string): void {
    const change = from.value.at(-1)
    if (!change) return
    change[act]()
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, change]
    notice.confirm(`${word}: ${change.label}`)
  }

  function clear(): void {
    done.value = []
    undone.value = []
  }

  return {
    toUndo: computed(() => done.value.at(-1)?.label),
    toRedo: computed(() => undone.value.at(-1)?.label),
    perform,
    undo: () => travel(done, undone, 'revert', 'Undone'),
    redo: () => travel(undone, done, 'apply', 'Redone'),
    clear,
  }
})
