import { defineStore } from 'pinia'
import { computed, shallowRef, watch, type Ref } from 'vue'
import { svgFile } from '../../drawing/svg'
import type { Image, ImageFormat } from '../../preload/contract'
import { bridge } from '../bridge'
import { toPng } from '../image/canvas'
import { trace } from '../image/trace'
import { inTheme } from '../palette'
import { useNotice } from './notice'
import { useWorkspace } from './workspace'

export interface Figure {
  title: string
  element: HTMLElement
}

/** The pictures and charts that are in view, any of which can be saved as it looks. */
export const useImages = defineStore('images', () => {
  const [workspace, notice] = [useWorkspace(), useNotice()]

  const offered = shallowRef<Figure[]>([])
  /** In the page's order, so the centre's own figure is the first. */
  const figures = computed(() =>
    offered.value.toSorted((a, b) =>
      a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    ),
  )

  function offer(figure: Figure): () => void {
    offered.value = [...offered.value, figure]
    return () => (offered.value = offered.value.filter((other) => other !== figure))
  }

  async function write({ title, element }: Figure, format: ImageFormat): Promise<string | null> {
    const fileName = workspace.graph?.fileName ?? ''
    const scene = trace(element)
    const image: Image =
      format === 'png'
        ? { format, bytes: await toPng(scene) }
        : { format, text: svgFile(scene, `${title} of ${fileName}`, inTheme) }
    const stem = fileName.replace(/(\.\w+)?(\.gz|\.zip)?$/, '')
    return bridge.saveImage(`${stem}-${title.toLowerCase().replaceAll(' ', '-')}`, image)
  }

  function save(format: ImageFormat, figure: Figure | undefined = figures.value[0]): void {
    if (figure) notice.followExport(write(figure, format))
  }

  return { figures, offer, save }
})

/** Offers the element for export while it is in the page. */
export function useFigure(title: () => string, element: Readonly<Ref<HTMLElement | null>>): void {
  const images = useImages()
  watch([title, element], ([name, found], _, onCleanup) => {
    if (found) onCleanup(images.offer({ title: name, element: found }))
  })
}
