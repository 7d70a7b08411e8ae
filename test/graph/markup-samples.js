// Files written without Thicket's writers. A vertex's id is its place in `names`, and an arc is
// `[source, target, attributes]`. Each vertex and each edge has a line of its own.
import { strToU8, zipSync } from 'fflate'

const lines = (...parts) => parts.flat().join('\n')
const each = (attributes, write) => Object.entries(attributes).map(write).join(' ')
const keysOf = (arcs) => [...new Set(arcs.flatMap(([, , attributes]) => Object.keys(attributes)))]
const jsonEdge = ([source, target, attributes]) =>
  JSON.stringify({ source: 0, ...attributes }).replace('0', `${source},"target":${target}`)

export const MARKUP = {
  gml: (names, arcs) =>
    lines(
      'graph [',
      names.map((name, id) => `node [ id ${id} label "${name}" ]`),
      arcs.map(([source, target, attributes]) => {
        const pairs = each(attributes, ([key, value]) => `${key} ${JSON.stringify(value)}`)
        return `edge [ source ${source} target ${target} ${pairs} ]`
      }),
      ']',
    ),
  graphml: (names, arcs) =>
    lines(
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
      '<key id="d" for="node" attr.name="label"/>',
      keysOf(arcs).map((key) => `<key id="d-${key}" for="edge" attr.name="${key}"/>`),
      '<graph edgedefault="undirected">',
      names.map((name, id) => `<node id="${id}"><data key="d">${name}</data></node>`),
      arcs.map(([source, target, attributes]) => {
        const data = each(attributes, ([key, value]) => `<data key="d-${key}">${value}</data>`)
        return `<edge source="${source}" target="${target}">${data}</edge>`
      }),
      '</graph></graphml>',
    ),
  gexf: (names, arcs) =>
    lines(
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<gexf xmlns="http://gexf.net/1.3" version="1.3"><graph><attributes class="edge">',
      keysOf(arcs).map((key) => `<attribute id="a-${key}" title="${key}"/>`),
      '</attributes><nodes>',
      names.map((name, id) => `<node id="${id}" label="${name}"><viz:size value="9"/></node>`),
      '</nodes><edges>',
      arcs.map(([source, target, attributes]) => {
        const values = each(
          attributes,
          ([key, value]) => `<attvalue for="a-${key}" value="${value}"/>`,
        )
        return `<edge source="${source}" target="${target}"><attvalues>${values}</attvalues></edge>`
      }),
      '</edges></graph></gexf>',
    ),
  cytoscape: (names, arcs) =>
    lines(
      '{"elements": {"nodes": [',
      names.map((name, id) => JSON.stringify({ data: { id: String(id), name } })).join(',\n'),
      '], "edges": [',
      arcs.map((arc) => `{"data": ${jsonEdge(arc)}}`).join(',\n'),
      ']}}',
    ),
  nodelink: (names, arcs) =>
    lines(
      '{"directed": false, "graph": {}, "nodes": [',
      names.map((label, id) => JSON.stringify({ id, label })).join(',\n'),
      '], "links": [',
      arcs.map(jsonEdge).join(',\n'),
      ']}',
    ),
}

/** The cell styles of `workbookParts`. */
export const STYLES = { date: 1, customDate: 2, padded: 3, money: 4 }

/**
 * The files of a workbook. `sheets` maps names to rows. A cell is a number, a text, null for none,
 * or `{ xml }` with what follows its reference.
 */
export function workbookParts(sheets) {
  const strings = new Map()
  const cell = (value, place) => {
    if (value === null) return ''
    if (value.xml) return `<c r="${place}" ${value.xml}</c>`
    if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`
    if (!strings.has(value)) strings.set(value, strings.size)
    return `<c r="${place}" t="s"><v>${strings.get(value)}</v></c>`
  }
  const row = (cells, at) => {
    const place = (column) => `${String.fromCharCode(65 + column)}${at + 1}`
    return `<row r="${at + 1}">${cells.map((value, column) => cell(value, place(column))).join('')}</row>`
  }
  const link = (id, kind) => `<Relationship Id="${id}" Type="types/${kind}" Target="${id}.xml"/>`
  const names = Object.keys(sheets)
  const tabs = names.map((name, at) => `<sheet name="${name}" r:id="sheet${at}"/>`)
  const links = names.map((_, at) => link(`sheet${at}`, 'worksheet'))
  const contents = names.map((name, at) => [
    `xl/sheet${at}.xml`,
    `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData></worksheet>`,
  ])
  const texts = [...strings.keys()].map((text) => `<si><t>${text}</t></si>`)
  return {
    'xl/workbook.xml': `<workbook><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}${link('strings', 'sharedStrings')}${link('styles', 'styles')}</Relationships>`,
    ...Object.fromEntries(contents),
    'xl/strings.xml': `<sst>${texts.join('')}</sst>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="d\\-mmm"/>' +
      '<numFmt numFmtId="165" formatCode="000"/>' +
      '<numFmt numFmtId="166" formatCode="[Red]0.0 &quot;USD&quot;"/></numFmts>' +
      '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>' +
      [0, 14, 164, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join('') +
      '</cellXfs></styleSheet>',
  }
}

export function zipParts(parts) {
  const files = Object.entries(parts).map(([name, text]) => [name, strToU8(text)])
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 1, mtime: '2020-01-01' }))
}
