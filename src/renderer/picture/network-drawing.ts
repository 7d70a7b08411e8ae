import cytoscape from 'cytoscape'
import type { Palette } from '../palette'
import type { Size } from '../use-size'
import { freshContext } from './canvas'
import { drawLabels, type Label } from './labels'
import { edgeElements, networkStyle, vertexElements, vertexRadii } from './network-elements'
import { clamp, memberCount, type Point, type Scene } from './scene'

/** Edges join in batches, so that the page answers in between. */
const EDGES_PER_BATCH = 600
/** Room around the fitted picture, in pixels, for the outermost labels. */
const MARGIN = { x: 48, y: 28, bareRing: 100 }
const MOST_FITTED_ZOOM = 1.5
/** Up to this many labels on a ring stay level; more turn like spokes. */
const MOST_LEVEL_LABELS = 20
/** The square pixels of view that earn a label. A crowded picture keeps more room to be seen in. */
const AREA_PER_LABEL = { airy: 8000, crowdedMembers: 11_000, crowded: 28_000 }
const MOST_AIRY_VERTICES = 100
/** With more edges, panning and zooming move a snapshot instead of drawing them all again. */
const MOST_FLUID_EDGES = 2000

export interface Hover extends Point {
  vertex: number
}

interface Listeners {
  onHover(hover?: Hover): void
  onClick(vertex: number): void
}

/**
 * One scene in Cytoscape, with labels and the hovered vertex on a canvas above it, so that neither
 * makes Cytoscape draw its edges again. Keep it out of Vue's reactive state.
 */
export class NetworkDrawing {
  /** Settles once every edge is there, or the drawing is destroyed. */
  readonly complete: Promise<void>
  private readonly cy: cytoscape.Core
  private readonly radii: number[]
  private hovered?: number
  private fittedZoom = 1

  constructor(
    container: HTMLElement,
    private readonly overlay: HTMLCanvasElement,
    private readonly scene: Scene,
    private palette: Palette,
    { onHover, onClick }: Listeners,
  ) {
    this.radii = vertexRadii(scene)
    this.cy = cytoscape({
      container,
      elements: vertexElements(scene, this.radii),
      style: networkStyle(scene, palette),
      layout: { name: 'preset', fit: false },
      minZoom: 0.15,
      maxZoom: 8,
      textureOnViewport: scene.drawnEdges.length > MOST_FLUID_EDGES,
      autounselectify: true,
      boxSelectionEnabled: false,
    })
    const hover = (vertex?: number): void => {
      if (vertex === this.hovered) return
      this.hovered = vertex
      onHover(vertex === undefined ? undefined : { vertex, ...this.centreOf(vertex) })
      this.drawOverlay()
    }
    this.cy.on('mouseover', 'node', ({ target }) => hover(Number(target.id())))
    this.cy.on('tap', 'node', ({ target }) => onClick(Number(target.id())))
    this.cy.on('mouseout grab viewport', () => hover())
    // Cytoscape misses a pointer that leaves the view in one leap.
    container.onpointerleave = () => this.cy.emit('mouseout')
    this.cy.on('render', () => this.drawOverlay())
    this.fit()
    this.complete = this.addEdges()
  }

  repaint(palette: Palette): void {
    this.palette = palette
    this.cy.style(networkStyle(this.scene, palette))
  }

  fit(): void {
    const { cy, scene } = this
    cy.resize()
    const bare = scene.ringRadius && memberCount(scene.picture) === scene.positions.length
    const [marginX, marginY] = bare ? [MARGIN.bareRing, MARGIN.bareRing] : [MARGIN.x, MARGIN.y]
    const { x1, y1, w, h } = cy.nodes().boundingBox()
    const room = Math.min((cy.width() - 2 * marginX) / w, (cy.height() - 2 * marginY) / h)
    const zoom = (this.fittedZoom = clamp(room, cy.minZoom(), MOST_FITTED_ZOOM))
    const pan = {
      x: cy.width() / 2 - zoom * (x1 + w / 2),
      y: cy.height() / 2 - zoom * (y1 + h / 2),
    }
    cy.viewport({ zoom, pan })
  }

  zoomBy(factor: number): void {
    const { width, height } = this.size()
    const renderedPosition = { x: width / 2, y: height / 2 }
    this.cy.zoom({ level: this.cy.zoom() * factor, renderedPosition })
  }

  panBy(shift: Point): void {
    this.cy.panBy(shift)
  }

  destroy(): void {
    this.cy.destroy()
  }

  private async addEdges(): Promise<void> {
    const edges = edgeElements(this.scene)
    for (let from = 0; from < edges.length && !this.cy.destroyed(); from += EDGES_PER_BATCH) {
      this.cy.add(edges.slice(from, from + EDGES_PER_BATCH))
      await new Promise((resolve) => setTimeout(resolve))
    }
  }

  private size(): Size {
    return { width: this.cy.width(), height: this.cy.height() }
  }

  private centreOf(vertex: number): Point {
    return this.cy.getElementById(`${vertex}`).renderedPosition()
  }

  private labels(): Label[] {
    const { picture, ringRadius } = this.scene
    const [origin, zoom] = [this.cy.pan(), this.cy.zoom()]
    const ringStyle = memberCount(picture) > MOST_LEVEL_LABELS ? 'spoke' : 'level'
    return picture.vertices.map(({ name, member }, vertex) => {
      const at = this.centreOf(vertex)
      return {
        text: name,
        at,
        radius: this.radii[vertex] * zoom,
        strong: member,
        outward: Math.atan2(at.y - origin.y, at.x - origin.x),
        style: member && ringRadius ? ringStyle : 'beside',
      }
    })
  }

  private labelBudget(): number {
    const { picture, ringRadius } = this.scene
    const crowded = memberCount(picture) > 0 && !ringRadius ? 'crowdedMembers' : 'crowded'
    const area = AREA_PER_LABEL[picture.vertices.length <= MOST_AIRY_VERTICES ? 'airy' : crowded]
    const closeness = Math.max(1, this.cy.zoom() / this.fittedZoom)
    return (this.cy.width() * this.cy.height() * closeness ** 2) / area
  }

  private drawOverlay(): void {
    const context = freshContext(this.overlay, this.size())
    const labels = this.labels()
    if (this.hovered === undefined) {
      const added = (this.scene.added ?? []).map((vertex) => labels[vertex])
      const byClaim = new Set([...labels.filter(({ strong }) => strong), ...added, ...labels])
      drawLabels(context, [...byClaim], this.labelBudget(), this.palette)
    } else {
      drawLabels(context, this.drawSpotlight(context, labels, this.hovered), Infinity, this.palette)
    }
  }

  /** Veils the picture, and draws a vertex with all its edges on the veil. Gives their labels. */
  private drawSpotlight(context: CanvasRenderingContext2D, labels: Label[], hub: number): Label[] {
    const { palette } = this
    const { source, target, weight } = this.scene.picture.edges
    const { width, height } = this.size()
    Object.assign(context, { fillStyle: palette.canvas, globalAlpha: 0.78 })
    context.fillRect(0, 0, width, height)

    const lit = new Set([hub])
    context.globalAlpha = 0.6
    weight.forEach((value, edge) => {
      if (source[edge] !== hub && target[edge] !== hub) return
      const [from, to] = [labels[source[edge]], labels[target[edge]]]
      lit.add(source[edge]).add(target[edge])
      const plain = from.strong && to.strong ? palette.accent : palette.edge
      context.strokeStyle = value < 0 ? palette.opposite : plain
      context.setLineDash(value < 0 ? [5, 3] : [])
      context.beginPath()
      context.moveTo(from.at.x, from.at.y)
      context.lineTo(to.at.x, to.at.y)
      context.stroke()
    })
    context.setLineDash([])
    context.globalAlpha = 1
    const shown = labels.filter((_, vertex) => lit.has(vertex))
    for (const { at, radius, strong } of shown) {
      context.fillStyle = strong ? palette.accent : palette.vertex
      context.beginPath()
      context.arc(at.x, at.y, radius, 0, 2 * Math.PI)
      context.fill()
    }
    return shown
  }
}
