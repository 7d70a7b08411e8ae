import type { Verification } from '../certificate/verification'
import type { LoadedGraph } from '../graph/graph'
import type { NameMatches } from '../graph/name-search'
import type { NearMiss } from '../graph/near-misses'
import type { Expansion, Member, Picture, PictureVertex } from '../graph/picture'
import type { Preview } from '../read/preview'
import type { ReadingOptions } from '../read/reading-options'
import type { Structure } from '../graph/structure'
import type { Outcome } from '../solver/run'
import type { SolveSettings } from '../solver/settings'
import type { Control } from './control'
import type { Pool } from './pool'

/** The engine's work that is one job on one thread: reading, describing, writing and verifying. */
export class GraphJobs {
  constructor(protected readonly pool: Pool) {}

  /** Progress is the fraction read. Aborting rejects with the signal's reason. */
  load(
    path: string,
    options: ReadingOptions = {},
    { signal, onProgress }: Control<number> = {},
  ): Promise<LoadedGraph> {
    return this.pool.run('load', [path, options], { signal, onMessage: onProgress })
  }

  /** Quick on a file of any size. A fault in the content is part of the result. */
  preview(path: string, options: ReadingOptions = {}): Promise<Preview> {
    return this.pool.run('preview', [path, options])
  }

  /** The file's SHA-256; none for a pipe. Ask along with `load`, since the file may change later. */
  hashFile(path: string, { signal }: Control<never> = {}): Promise<string | undefined> {
    return this.pool.run('hashFile', [path], { signal })
  }

  writeCertificate(
    loaded: LoadedGraph,
    reading: ReadingOptions,
    outcome: Outcome,
    path: string,
  ): Promise<void> {
    return this.pool.run('writeCertificate', [loaded, reading, outcome, path])
  }

  /** Rejects if the graph cannot be read or the file is no certificate. */
  verify(
    graphPath: string,
    certificatePath: string,
    { signal }: Control<never> = {},
  ): Promise<Verification> {
    return this.pool.run('verify', [graphPath, certificatePath], { signal })
  }

  overviewPicture(loaded: LoadedGraph, limit: number): Promise<Picture> {
    return this.pool.run('overviewPicture', [loaded, limit])
  }

  subgraphPicture(loaded: LoadedGraph, members: Int32Array, limit: number): Promise<Picture> {
    return this.pool.run('subgraphPicture', [loaded, members, limit])
  }

  expandPicture(
    loaded: LoadedGraph,
    members: Int32Array,
    shown: number[],
    hub: number,
    limit: number,
  ): Promise<Expansion> {
    return this.pool.run('expandPicture', [loaded, members, shown, hub, limit])
  }

  groupsPicture(loaded: LoadedGraph, groups: Int32Array[], limit: number): Promise<Picture> {
    return this.pool.run('groupsPicture', [loaded, groups, limit])
  }

  revealVertices(
    loaded: LoadedGraph,
    members: Int32Array,
    shown: number[],
    ids: number[],
  ): Promise<Expansion> {
    return this.pool.run('revealVertices', [loaded, members, shown, ids])
  }

  describeVertices(
    loaded: LoadedGraph,
    members: Int32Array,
    ids: number[],
  ): Promise<PictureVertex[]> {
    return this.pool.run('describeVertices', [loaded, members, ids])
  }

  searchNames(loaded: LoadedGraph, text: string, limit: number): Promise<NameMatches> {
    return this.pool.run('searchNames', [loaded, text, limit])
  }

  nearMisses(
    loaded: LoadedGraph,
    members: Int32Array,
    limit: number,
    { include, exclude }: Pick<SolveSettings, 'include' | 'exclude'> = {},
  ): Promise<NearMiss[]> {
    return this.pool.run('nearMisses', [loaded, members, limit, { include, exclude }])
  }

  describeStructure({ graph }: LoadedGraph, members: Int32Array): Promise<Structure> {
    return this.pool.run('describeStructure', [graph, members])
  }

  describeMembers(loaded: LoadedGraph, members: Int32Array, limit: number): Promise<Member[]> {
    return this.pool.run('describeMembers', [loaded, members, limit])
  }

  writeSubgraph(loaded: LoadedGraph, members: Int32Array, path: string): Promise<void> {
    return this.pool.run('writeSubgraph', [loaded, members, path])
  }

  writeWholeGraph(loaded: LoadedGraph, members: Int32Array, path: string): Promise<void> {
    return this.pool.run('writeWholeGraph', [loaded, members, path])
  }
}
