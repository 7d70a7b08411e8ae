// A program that solves one graph many times on four threads, and counts how the solves ended.
const [library, file, times, lanes] = process.argv.slice(2)
const { read, solve } = await import(library)
const graph = await read(file)
const options = { k: 20, relaxation: 'dnn', tolerance: 0.5, threads: 4 }
const endings = {}
let begun = 0

async function lane() {
  while (begun++ < Number(times)) {
    const { status, relaxation, notes } = await solve(graph, options)
    const ending = [status, `order ${relaxation?.order}`, ...notes].join(', ')
    endings[ending] = (endings[ending] ?? 0) + 1
  }
}
await Promise.all(Array.from({ length: Number(lanes) }, lane))
console.log(JSON.stringify(endings))
