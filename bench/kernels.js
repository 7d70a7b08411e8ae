// The kernels against what 128-bit SIMD allows, and how an iteration's time grows.
import asc from 'assemblyscript/asc'
import { sharedData } from '../test/support/shared.js'
import { peeledEntries, writeEntries } from './matrices.js'
import { printRow } from './measuring.js'
import { importSource } from './source.js'

const ORDER = 1000

function timed(work) {
  const started = performance.now()
  work()
  return { seconds: (performance.now() - started) / 1000 }
}

/** What the hardware can do shows in the best of many short runs. */
function fastest(runOnce) {
  let best = Infinity
  for (const end = performance.now() + 3000; performance.now() < end;)
    best = Math.min(best, runOnce().seconds)
  return best
}

/** The GFLOP/s in doubles of independent multiplications and additions that touch no memory. */
async function simdPeak(fused) {
  const chains = [...Array(12).keys()].map((chain) => `x${chain}`)
  // Eight chains hide a product's latency, and four a sum's.
  const [products, sums] = [chains.slice(0, 8), chains.slice(8)]
  const steps = fused
    ? chains.map((x) => `${x} = f64x2.relaxed_madd(a, b, ${x})`)
    : products.flatMap((x, i) => [
        `${x} = f64x2.mul(${x}, a)`,
        `${sums[i % 4]} = f64x2.add(${sums[i % 4]}, b)`,
      ])
  const source = `export function spin(rounds: i32, seed: f64): f64 {
    const a = f64x2.splat(seed), b = f64x2.splat(1 - seed)
    ${chains.map((x, chain) => `let ${x} = f64x2.splat(seed + ${chain})`).join('\n')}
    while (rounds--) { ${steps.join('\n')} }
    return ${chains.map((x) => `f64x2.extract_lane(${x}, 0)`).join(' + ')}
  }`
  const { binary } = await asc.compileString(source, {
    optimize: true,
    enable: ['simd', 'relaxed-simd'],
  })
  const { spin } = (await WebAssembly.instantiate(binary)).instance.exports
  const rounds = 1e6
  const flops = (fused ? 4 : 2) * steps.length * rounds
  return flops / fastest(() => timed(() => spin(rounds, 1))) / 1e9
}

async function kernels() {
  const { IS_FUSED } = await importSource('solver/kernels/kernels.ts')
  const { Workspace } = await importSource('solver/kernels/workspace.ts')
  const { Eigensolver } = await importSource('solver/kernels/eigensolver.ts')
  const { cholesky, multiply } = await importSource('solver/kernels/matrices.ts')
  const peak = await simdPeak(IS_FUSED)
  printRow(
    'kernels',
    `registers only, ${IS_FUSED ? '' : 'not '}fused`,
    '',
    `${peak.toFixed(1)} GFLOP/s in doubles, twice that in singles`,
  )
  const space = new Workspace(ORDER, 8)
  const fill = ({ data, stride }) => {
    for (let at = 0; at < data.length; at++) data[at] = Math.sin(at * at)
    for (let i = 0; i < ORDER; i++) data[i * stride + i] = ORDER
    return { data, stride }
  }
  const report = (name, flops, allowed, prepare, work) => {
    const seconds = fastest(() => (prepare(), timed(work)))
    const rate = flops / seconds / 1e9
    printRow(
      '',
      name,
      seconds,
      `${rate.toFixed(1)} GFLOP/s, ${Math.round((100 * rate) / allowed)}% of that`,
    )
  }
  for (const [precision, allowed] of [
    ['single', 2 * peak],
    ['double', peak],
  ]) {
    const [out, left, right] = [0, 1, 2].map(() => fill(space.matrix(precision)))
    const shape = { rows: 100, columns: ORDER, depth: ORDER }
    report(
      `product, ${precision}`,
      200 * ORDER ** 2,
      allowed,
      () => {},
      () => multiply(space, out, left, right, shape),
    )
  }
  const solver = new Eigensolver(space)
  const refill = () => fill(solver.input())
  report('Cholesky', ORDER ** 3 / 3, peak, refill, () => cholesky(space, solver.input()))
  report('all eigenvalues', (4 * ORDER ** 3) / 3, peak, refill, () => solver.eigenvalues())
}

/** Iterations 101 to 150, by when the rank has settled. */
async function growth(file) {
  const { readGraph } = await importSource('read/read-graph.ts')
  const { RowFormAdmm } = await importSource('solver/relaxations/row-form-admm.ts')
  for (const order of [300, 1000, 3000]) {
    const entries = peeledEntries(sharedData('graphs/wiki-Vote.txt'), order)
    if (!entries) return printRow('iteration', '', '', 'skipped: the shared data is missing')
    writeEntries(file, entries)
    const solver = new RowFormAdmm((await readGraph(file, {}, () => {})).graph, 100, {
      nonnegative: true,
    })
    const ranks = []
    const advanceTo = (goal) => {
      while (solver.advance(() => false).iterations < goal) ranks.push(solver.rank)
    }
    advanceTo(100)
    ranks.length = 0
    const seconds = timed(() => advanceTo(150)).seconds / 50
    const rank = ranks.reduce((sum, each) => sum + each) / ranks.length
    const picoseconds = (work) => ((1e12 * seconds) / work).toFixed(1)
    const remark = `rank ${Math.round(rank)}; ${picoseconds(order ** 2 * rank)} ps per n²·rank, ${picoseconds(order ** 3)} ps per n³`
    printRow('iteration', `n = ${order}`, seconds, remark)
  }
}

export const KERNEL_CASES = [
  { name: 'kernels', run: kernels },
  { name: 'iteration', run: growth },
]
