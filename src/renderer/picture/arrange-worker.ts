import type { ArrangeRequest } from './arrange'
import { edgesToDraw, rankEdges } from './backbone'
import { layOut } from './layout'
import { likeness, seriate } from './likeness'
import type { Arrangement } from './scene'

/** fCoSE takes no seed. With this generator in place, a picture always gets the same layout. */
function seedRandom(): void {
  const modulus = 2 ** 31 - 1
  let state = 2024
  Math.random = () => (state = (state * 48271) % modulus) / modulus
}

self.onmessage = ({ data: { picture, layout } }: MessageEvent<ArrangeRequest>) => {
  seedRandom()
  const alike = likeness(picture)
  const order = seriate(picture, alike)
  const ranked = rankEdges(picture, alike)
  const arrangement: Arrangement = {
    order,
    drawnEdges: edgesToDraw(picture, ranked),
    ...layOut(layout, picture, order, ranked),
  }
  self.postMessage(arrangement)
}
