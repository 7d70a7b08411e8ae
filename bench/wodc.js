// WODC, an exact solver for defective cliques. The variable WODC names its executable for the maximum search.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './measuring.js'

const EXECUTABLE = process.env.WODC

export const wodc = {
  lacks() {
    if (EXECUTABLE === undefined) return 'WODC does not name its executable'
    return existsSync(EXECUTABLE) ? null : `${EXECUTABLE} is missing`
  },
  /** The size of the largest set that lacks at most `missing` edges. The time has no reading of text in it. */
  solve({ vertexCount, offsets, neighbours }, missing, folder) {
    mkdirSync(folder, { recursive: true })
    const degrees = offsets.subarray(1).map((end, vertex) => end - offsets[vertex])
    const head = Int32Array.of(4, vertexCount, neighbours.length)
    writeFileSync(join(folder, 'b_degree.bin'), Buffer.concat([head, degrees].map(bytesOf)))
    writeFileSync(join(folder, 'b_adj.bin'), bytesOf(neighbours))
    const { stdout, seconds } = run(EXECUTABLE, [folder, missing])
    return { size: Number(/defective clique: (\d+)/.exec(stdout)?.[1]), seconds }
  },
}

const bytesOf = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength)
