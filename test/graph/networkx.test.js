import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { findPython } from '../../bench/python.js'
import { readGraph } from '../../src/read/read-graph'
import { writeSubgraph } from '../../src/write/write-subgraph'
import { writeWholeGraph } from '../../src/write/write-whole-graph'
import { edgesOf, namesOf, newFolder, save, sortEdges } from './files.js'

const python = findPython(['networkx', 'scipy', 'openpyxl'])

const NAMES = ['=1+1', '<script>', 'a,"b"', '東京 😀', "R&D's \\", '007', 'alone', 'outside']
const EDGES = [
  ['=1+1', '<script>', 0.1],
  ['<script>', 'a,"b"', -3],
  ['a,"b"', '東京 😀', 1e21],
  ['007', "R&D's \\", 1e-7],
  ['007', '=1+1', 1 / 3],
  ['007', 'outside', 2],
]
const MEMBERS = NAMES.slice(0, -1)

/** Prints each file as names, edges, and the vertices and the count of edges that are marked. */
const READ = `
import csv, json, re, sys, networkx as nx, scipy.io

def table(path, delimiter):
    graph = nx.Graph()
    for row in csv.DictReader(open(path, newline=''), delimiter=delimiter):
        graph.add_node(row['source'])
        if row['target']: graph.add_edge(row['source'], row['target'], weight=float(row['weight']))
    return graph

def matrix(path):
    names = map(json.loads, re.findall(r'^% vertex \\d+ (.*)', open(path).read(), re.M))
    return nx.relabel_nodes(nx.Graph(scipy.io.mmread(path).toarray()), dict(enumerate(names)))

READERS = {
    'graphml': nx.read_graphml, 'gexf': nx.read_gexf, 'gml': nx.read_gml, 'mtx': matrix,
    'cyjs': lambda path: nx.cytoscape_graph(json.load(open(path))),
    'txt': lambda path: nx.read_weighted_edgelist(path, delimiter='\\t'),
    'csv': lambda path: table(path, ','), 'tsv': lambda path: table(path, '\\t'),
}
graphs = [READERS[path.rsplit('.')[-1]](path) for path in sys.argv[1:]]
print(json.dumps([{
    'names': list(graph), 'edges': list(graph.edges(data='weight')),
    'marked': [name for name, mark in graph.nodes(data='in_subgraph') if mark],
    'markedEdges': sum(bool(mark) for *_, mark in graph.edges(data='in_subgraph')),
} for graph in graphs]))
`

const WRITE = `
import json, sys, networkx as nx, openpyxl

names, edges = map(json.loads, sys.argv[1:])
graph = nx.Graph()
graph.add_nodes_from(names)
graph.add_weighted_edges_from(edges)
nx.write_graphml(graph, 'g.graphml')
nx.write_gexf(graph, 'g.gexf')
nx.write_gml(graph, 'g.gml')
json.dump(nx.cytoscape_data(graph), open('g.cyjs', 'w'))
json.dump(nx.node_link_data(graph), open('g.json', 'w'))
matrix = nx.to_numpy_array(graph).tolist()
for file, rows in {
    'list.xlsx': [['source', 'target', 'weight'], *edges, ['alone']],
    'matrix.xlsx': [[None, *names], *([name, *row] for name, row in zip(names, matrix))],
}.items():
    book = openpyxl.Workbook()
    for row in rows: book.active.append(row)
    book.save(file)
`

function run(script, args, cwd) {
  return execFileSync(python, ['-X', 'utf8', '-c', script, ...args], { cwd, encoding: 'utf8' })
}

const tidy = (edges) => sortEdges(edges.map(([a, b, weight]) => [...[a, b].sort(), weight]))

describe.skipIf(!python)('with networkx, scipy and openpyxl', () => {
  test('each export is the same graph there', async () => {
    const links = EDGES.map(([source, target, weight]) => ({ source, target, weight }))
    const loaded = await readGraph(save(JSON.stringify({ nodes: NAMES, links })))
    const members = Int32Array.from(MEMBERS.keys())
    const marking = ['graphml', 'gexf', 'gml', 'cyjs']
    const parts = [...marking, 'mtx', 'csv', 'tsv', 'txt'].map((ending) => `part.${ending}`)
    const wholes = marking.map((ending) => `whole.${ending}`)
    const folder = newFolder()
    for (const file of parts) await writeSubgraph(loaded, members, join(folder, file))
    for (const file of wholes) await writeWholeGraph(loaded, members, join(folder, file))

    const files = [...parts, ...wholes]
    JSON.parse(run(READ, files, folder)).forEach(({ names, edges, marked, markedEdges }, at) => {
      const file = files[at]
      const isWhole = wholes.includes(file)
      // Only Thicket takes off the apostrophe that keeps a spreadsheet from running a formula.
      const shown = (name) => (/\.(csv|tsv|txt)$/.test(file) && name === '=1+1' ? "'=1+1" : name)
      const kept = isWhole
        ? NAMES
        : MEMBERS.filter((name) => file !== 'part.txt' || name !== 'alone')
      const inner = EDGES.filter(([a, b]) => kept.includes(a) && kept.includes(b))
      expect(names.sort(), file).toEqual(kept.map(shown).sort())
      expect(tidy(edges), file).toEqual(tidy(inner.map(([a, b, w]) => [shown(a), shown(b), w])))
      expect([marked, markedEdges], file).toEqual(isWhole ? [MEMBERS, 5] : [[], 0])
    })
  })

  test('each file that they write is the same graph here', async () => {
    const folder = newFolder()
    run(WRITE, [JSON.stringify(NAMES), JSON.stringify(EDGES)], folder)
    const files = ['g.graphml', 'g.gexf', 'g.gml', 'g.cyjs', 'g.json', 'list.xlsx', 'matrix.xlsx']
    for (const file of files) {
      const loaded = await readGraph(join(folder, file))
      expect(namesOf(loaded).sort(), file).toEqual(NAMES.toSorted())
      expect(edgesOf(loaded), file).toEqual(tidy(EDGES))
    }
  })
})
