import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

const CONFIRMATION_MS = 6000

/** The one message at the foot of the window. An error stays until it is dismissed or replaced. */
export const useNotice = defineStore('notice', () => {
  const current = shallowRef<{ kind: 'error' | 'done'; text: string; undo?: () => void }>()
  let timer: number | undefined

  function dismiss(): void {
    clearTimeout(timer)
    current.value = undefined
  }

  function confirm(text: string, undo?: () => void): void {
    dismiss()
    current.value = { kind: 'done', text, undo }
    timer = setTimeout(dismiss, CONFIRMATION_MS)
  }

  function complain(error: Error): void {
    dismiss()
    current.value = { kind: 'error', text: error.message }
  }

  /** Says how an export ended. It gives the file's name, or null if the user cancelled. */
  function followExport(saving: Promise<string | null>): void {
    saving.then((fileName) => fileName && confirm(`Saved ${fileName}`), complain)
  }

  return { current, dismiss, confirm, complain, followExport }
})
