import { ref, shallowRef, watch, type Ref } from 'vue'

export interface Answered<Value> {
  /** The last answer. It stays until the next has come. */
  answer: Ref<Value | undefined>
  failure: Ref<string | undefined>
  busy: Ref<boolean>
}

/** Asks whenever the question, which is plain data, changes. An answer that comes too late is dropped. */
export function useAnswer<Question, Value>(
  question: () => Question,
  ask: (question: Question) => Promise<Value>,
): Answered<Value> {
  const [answer, failure, busy] = [shallowRef<Value>(), ref<string>(), ref(false)]
  watch(
    () => JSON.stringify(question()),
    async (_now, _before, onCleanup) => {
      let wanted = true
      onCleanup(() => (wanted = false))
      busy.value = true
      const [value, message] = await ask(question()).then(
        (found) => [found, undefined] as const,
        (error: Error) => [undefined, error.message] as const,
      )
      if (!wanted) return
      answer.value = value
      failure.value = message
      busy.value = false
    },
    { immediate: true },
  )
  return { answer, failure, busy }
}
