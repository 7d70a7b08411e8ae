// A rerun of the paper in words and tables.
import type { InstanceResult, PaperResults } from '../solver/paper/results'
import { countOf, formatBound, formatCount, formatSolveTime, formatWeight } from './figures'
import { PAPER_NAMES, groupBySolve } from './models'
import { TABLE_3_MODELS, VALUE_ACCURACY, table3 } from './paper-tables'
import type { Table } from './table'
import type { Verdict } from './wording'

export const PAPER_CITATION =
  'C.-H. Guo, Y. Guo and B.-B. Liu, “Doubly Nonnegative and Semidefinite Relaxations for the ' +
  'Densest k-Subgraph Problem”, Entropy 21(2), 108, 2019'

export const ERRATA = [
  'Table 3 prints 230.912 for DNNP on P80. A subgraph of weight 307 exists, so no bound is lower, and Theorem 4 requires the value of II-SDR.',
  'Theorem 5 drops the constraint on the number of vertices, and does not hold. For the Laplacian of three disjoint stars with five leaves each and k = 9, its hypotheses are met, but the optimum 6.5 is only 0.867 of SDR^ = 7.5, where it promises 0.87856.',
  'The last inequality of Theorem 6 needs D ≥ 0. On the complete graph of 6 vertices with weights −1 and k = 5, D = −9.69.',
  'II-SDR is printed with the entry (j, j) of Z where (i, j) is meant.',
  'The text gives P80 weights from 0 to 10. Table 1 gives 0 and 1, which reproduces Table 3.',
  'Table 2 cannot be rerun: the paper gives neither its data nor its models.',
]

const ABSENT = '–'

const agree = (a: number, b: number): boolean => Math.abs(a - b) <= VALUE_ACCURACY * Math.abs(a)

/** Whether subgraph ≤ DNNP ≤ … ≤ SDR~. No bound may lie below the subgraph at all. */
function chainHolds({ weight, models }: InstanceResult): boolean {
  return models.every(({ bound }, at) => {
    const tighter = models[Math.max(0, at - 1)].bound
    return weight <= bound && (tighter <= bound || agree(tighter, bound))
  })
}

export function paperVerdict(results: PaperResults): Verdict {
  const { instances, complete } = results
  const cells = table3(results).flatMap((row) => row.cells)
  const differing = cells.filter(
    ({ printed, computed }) => computed !== null && !agree(printed, computed),
  )
  const agreeing = cells.filter(({ computed }) => computed !== null).length - differing.length
  const ordered = instances.filter(chainHolds).length
  const solved = countOf(instances.length, 'instance')
  return {
    headline: complete
      ? `${agreeing} of the ${cells.length} values of Table 3 are reproduced`
      : `Stopped after ${solved}`,
    sentences: [
      agreeing > 0 &&
        `${complete ? 'They' : `So far, ${agreeing} values of Table 3`} agree with the print to one part in ${formatCount(1 / VALUE_ACCURACY)}.`,
      differing.length === 1 && differing[0].misprint && 'The one that differs is a misprint.',
      instances.length > 0 &&
        `On ${formatCount(ordered)} of ${solved}, the bounds are in the order that theory requires.`,
    ].filter((sentence) => sentence !== false),
  }
}

/** Two rows for each instance: as printed, and as computed. */
export function printedBesideComputed(results: PaperResults): Table {
  const shown = (value: number | null, format: (value: number) => string): string =>
    value === null ? ABSENT : format(value)
  return {
    headings: [
      'Instance',
      '',
      ...TABLE_3_MODELS.map((model) => PAPER_NAMES[model]),
      'Subgraph',
      'DNNP time',
    ],
    nameColumns: 2,
    rows: table3(results).flatMap(({ instance, cells, printedSeconds, seconds, weight }) => [
      [
        instance,
        'printed',
        ...cells.map(({ printed, misprint }) => `${misprint ? '* ' : ''}${printed}`),
        '',
        `${printedSeconds} s`,
      ],
      [
        '',
        'computed',
        ...cells.map(({ computed }) => shown(computed, formatBound)),
        shown(weight, formatWeight),
        shown(seconds, formatSolveTime),
      ],
    ]),
    notes: [
      '* A misprint: by Theorem 4, DNNP equals II-SDR.',
      'Computed values are proved bounds. DNNP shares its solve with II-SDR, and I-SDR with SDR^. The printed times are from another solver on another machine.',
    ],
  }
}

/** Models that share a solve share a column. */
export function instanceTable({ instances }: PaperResults): Table {
  const solves = groupBySolve(instances[0]?.models ?? [])
  const unconverged = instances.some(({ models }) => models.some(({ converged }) => !converged))
  return {
    headings: [
      'Instance',
      'Vertices',
      'k',
      'Subgraph',
      ...solves.map((group) => group.map(({ name }) => PAPER_NAMES[name] ?? name).join(' = ')),
    ],
    nameColumns: 1,
    rows: instances.map(({ name, vertices, k, weight, models }) => [
      name,
      formatCount(vertices),
      formatCount(k),
      formatWeight(weight),
      ...solves.map(([first]) => {
        const model = models.find((each) => each.name === first.name)
        return model ? `${model.converged ? '' : '* '}${formatBound(model.bound)}` : ABSENT
      }),
    ]),
    notes: unconverged ? ['* Ended before convergence: the value may be lower.'] : [],
  }
}
