import cytoscape from 'cytoscape'
import type { Point, Size } from '../../drawing/geometry'
import {
  LEAST_ZOOM,
  MARGIN,
  fittedViewport,
  frameOf,
  networkShapes,
  type NetworkFrame,
  type Viewport,
} from '../../drawing/network/frame'
import type { Network } from '../../drawing/network/network'
import { NO_MARKS, overlayShapes, type Marks } from '../../drawing/network/overlay'
import type { Shape } from '../../drawing/scene'
import { measureText, paint } from '../image/canvas'
import type { Palette } from '../palette'
import { edgeElements, networkStyle, vertexElements } from './network-elements'

/** Edges join in batches, so that the page answers in between. */
const EDGES_PER_BATCH = 600
/** With more edges, panning and zooming move a snapshot instead of drawing them all again. */
const MOST_FLUID_EDGES = 2000

export interface Hover extends Point {
  vertex: number
}

interface Listeners {
  onHover(hover?: Hover): void
  /** Without a vertex, on the background. */
  onClick(vertex?: number): void
  onDoubleClick(vertex: number): void
}

/** How the user left a drawing: its zoom and pan, and its vertices, which can be dragged. */
export interface Pose extends Viewport {
  positions: Point[]
}

/**
 * One network in Cytoscape, with labels and the hovered vertex on a canvas above it, so that neither
 * makes Cytoscape draw its edges again. Keep it out of Vue's reactive state.
 */
export class NetworkDrawing {
  /** Settles once every edge is there, or the drawing is destroyed. */
  readonly complete: Promise<void>
  private readonly cy: cytoscape.Core
  private hovered?: number
  private marks = NO_MARKS
  private fittedZoom = 1
  /** Whether the view has left the fitted one. */
  private moved = false

  constructor(
    container: HTMLElement,
    private readonly overlay: HTMLCanvasElement,
    private readonly network: Network,
    palette: Palette,
    { onHover, onClick, onDoubleClick }: Listeners,
    pose?: Pose,
  ) {
    const positions = network.positions.map(
      (position, vertex) => pose?.positions[vertex] ?? position,
    )
    this.cy = cytoscape({
      container,
      elements: vertexElements({ ...network, positions }),
      style: networkStyle(network, palette),
      layout: { name: 'preset', fit: false },
      minZoom: LEAST_ZOOM,
      maxZoom: 8,
      textureOnViewport: network.drawnEdges.length > MOST_FLUID_EDGES,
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
    this.cy.on('tap', ({ target }) => onClick(target === this.cy ? undefined : Number(target.id())))
    this.cy.on('dbltap', 'node', ({ target }) => onDoubleClick(Number(target.id())))
    this.cy.on('viewport', () => (this.moved = true))
    this.cy.on('mouseout grab viewport', () => hover())
    // Cytoscape misses a pointer that leaves the view in one leap.
    container.onpointerleave = () => this.cy.emit('mouseout')
    this.cy.on('render', () => this.drawOverlay())
    this.fit()
    if (pose) this.cy.viewport(pose)
    this.complete = this.addEdges()
  }

  repaint(palette: Palette): void {
    this.cy.style(networkStyle(this.network, palette))
  }

  mark(marks: Marks): void {
    this.marks = marks
    this.drawOverlay()
  }

  pose(): Pose {
    const positions = this.cy.nodes().map((node) => ({ ...node.position() }))
    return { zoom: this.cy.zoom(), pan: { ...this.cy.pan() }, positions }
  }

  /** Follows a change of the container's size, and keeps a zoom that the user chose. */
  resize(): void {
    if (this.moved) this.cy.resize()
    else this.fit()
  }

  /** Pans as little as it takes, and keeps the zoom. */
  bringIntoView(vertices: number[]): void {
    const { width, height } = this.size()
    const centres = vertices.map((vertex) => this.centreOf(vertex))
    const shift = (axis: 'x' | 'y', room: number): number => {
      const values = centres.map((centre) => centre[axis])
      const [low, high] = [Math.min(...values), Math.max(...values)]
      if (low < 0) return MARGIN[axis] - low
      return high > room ? room - MARGIN[axis] - high : 0
    }
    const by = { x: shift('x', width), y: shift('y', height) }
    if (by.x !== 0 || by.y !== 0) this.cy.panBy(by)
  }

  /** All that is in view, for an export. */
  shapes(): Shape[] {
    const frame = this.frame()
    return [...networkShapes(frame), ...overlayShapes(frame, this.marks)]
  }

  fit(): void {
    this.cy.resize()
    const viewport = fittedViewport(this.dragged(), this.size())
    this.fittedZoom = viewport.zoom
    this.cy.viewport(viewport)
    this.moved = false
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
    const edges = edgeElements(this.network)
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

  /** With its vertices where the user has left them. */
  private dragged(): Network {
    return { ...this.network, positions: this.pose().positions }
  }

  private frame(): NetworkFrame {
    const viewport = { pan: this.cy.pan(), zoom: this.cy.zoom() }
    const closeness = viewport.zoom / this.fittedZoom
    return frameOf(this.dragged(), this.size(), viewport, measureText, closeness)
  }

  private drawOverlay(): void {
    const shapes = overlayShapes(this.frame(), this.marks, this.hovered)
    paint(this.overlay, { ...this.size(), shapes })
  }
}
