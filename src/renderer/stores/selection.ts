import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { usePicture } from './picture'

/** The one vertex that the picture and the tables point at together. */
export const useSelection = defineStore('selection', () => {
  const picture = usePicture()

  /** Its index in the whole graph. */
  const id = ref<number>()
  const place = computed(() => {
    const at = picture.network?.picture.vertices.findIndex((vertex) => vertex.id === id.value) ?? -1
    return at < 0 ? undefined : at
  })

  /** Set until the vertex's card has taken the focus. It may have to be fetched first. */
  const awaitsFocus = ref(false)

  function inspect(vertex: number): void {
    id.value = vertex
    awaitsFocus.value = true
  }

  function selectPlace(at?: number): void {
    id.value = at === undefined ? undefined : picture.network?.picture.vertices[at]?.id
  }

  // Its spotlight would veil a new result.
  watch(
    () => [picture.wish?.graphId, picture.wish?.run, picture.wish?.k].join(),
    () => (id.value = undefined),
  )

  watch([id, () => picture.network, () => picture.busy], async ([sought]) => {
    if (sought === undefined || place.value !== undefined) return
    await picture.reveal(sought)
  })

  return { id, place, awaitsFocus, inspect, selectPlace }
})
