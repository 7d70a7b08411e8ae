import cytoscape from 'cytoscape'
import { clamp, type Size, type Point } from '../geometry'
import { paint } from '../image/canvas'
import type { Shape } from '../image/shapes'
import type { Palette } from '../palette'
import { edgeElements, networkStyle, vertexElements, vertexRadii } from './network-elements'
import {
  NEGATIVE_DASH,
  lineInView,
  overlayShapes,
  vertexShapes,
  type Marks,
  type NetworkFrame,
} from './network-overlay'
import type { Scene } from './scene'

/** Edges join in batches, so that the page answers in between. */
const EDGES_PER_BATCH = 600
/** Room around the fitted picture, in pixels, for the outermost labels. */
const MARGIN = { x: 48, y: 28, bareRing: 100 }
const MOST_FITTED_ZOOM = 1.5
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
export interface Pose {
  zoom: number
  pan: Point
  positions: Point[]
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
  private marks: Marks = { pins: { include: [], exclude: [] } }
  private fittedZoom = 1
  /** Whether the view has left the fitted one. */
  private moved = false

  constructor(
    container: HTMLElement,
    private readonly overlay: HTMLCanvasElement,
    private readonly scene: Scene,
    private palette: Palette,
    { onHover, onClick, onDoubleClick }: Listeners,
    pose?: Pose,
  ) {
    this.radii = vertexRadii(scene)
    const positions = scene.positions.map((position, vertex) => pose?.positions[vertex] ?? position)
    this.cy = cytoscape({
      container,
      elements: vertexElements({ ...scene, positions }, this.radii),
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
    this.palette = palette
    this.cy.style(networkStyle(this.scene, palette))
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
    const edges = this.cy.edges().map((edge) => ({
      path: lineInView(frame, edge.source().renderedPosition(), edge.target().renderedPosition()),
      stroke: edge.style('line-color'),
      opacity: edge.numericStyle('line-opacity'),
      width: edge.numericStyle('width') * this.cy.zoom(),
      dash: edge.hasClass('negative') ? NEGATIVE_DASH : [],
    }))
    return [
      ...edges.filter(({ path }) => path !== ''),
      ...vertexShapes(frame, [...this.radii.keys()].reverse()),
      ...overlayShapes(frame, this.marks),
    ]
  }

  fit(): void {
    const { cy, scene } = this
    cy.resize()
    const bare = scene.rings.flatMap(({ vertices }) => vertices).length === scene.positions.length
    const [marginX, marginY] = bare ? [MARGIN.bareRing, MARGIN.bareRing] : [MARGIN.x, MARGIN.y]
    const { x1, y1, w, h } = cy.nodes().boundingBox()
    const room = Math.min((cy.width() - 2 * marginX) / w, (cy.height() - 2 * marginY) / h)
    const zoom = (this.fittedZoom = clamp(room, cy.minZoom(), MOST_FITTED_ZOOM))
    const pan = {
      x: cy.width() / 2 - zoom * (x1 + w / 2),
      y: cy.height() / 2 - zoom * (y1 + h / 2),
    }
    cy.viewport({ zoom, pan })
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

  private frame(): NetworkFrame {
    const [pan, zoom] = [this.cy.pan(), this.cy.zoom()]
    return {
      ...this.size(),
      scene: this.scene,
      palette: this.palette,
      discs: this.radii.map((radius, vertex) => ({
        at: this.centreOf(vertex),
        radius: radius * zoom,
      })),
      toPixels: ({ x, y }) => ({ x: pan.x + zoom * x, y: pan.y + zoom * y }),
      closeness: zoom / this.fittedZoom,
    }
  }

  private drawOverlay(): void {
    const shapes = overlayShapes(this.frame(), this.marks, this.hovered)
    paint(this.overlay, { ...this.size(), shapes })
  }
}
