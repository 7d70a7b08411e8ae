import { shallowRef, watchEffect, type Ref } from 'vue'
import type { Size } from '../../../drawing/geometry'

/** An element's size, once it has one. */
export function useSize(element: Readonly<Ref<HTMLElement | null>>): Ref<Size | undefined> {
  const size = shallowRef<Size>()
  const observer = new ResizeObserver(([{ contentRect }]) => {
    const [width, height] = [Math.floor(contentRect.width), Math.floor(contentRect.height)]
    if (width > 0 && height > 0) size.value = { width, height }
  })
  watchEffect((onCleanup) => {
    if (element.value) observer.observe(element.value)
    onCleanup(() => observer.disconnect())
  })
  return size
}
