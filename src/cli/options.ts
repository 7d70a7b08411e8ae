// The options that several commands share.
import { InvalidArgumentError, Option, type Command } from 'commander'
import { InputError } from '../graph/input-error'
import { parseRange } from '../question/sizes'
import { FORMATS } from '../read/format-table'
import {
  DEFAULT_READING,
  ENCODINGS,
  HEADER_CHOICES,
  LOOP_RULES,
  MERGE_RULES,
  SEPARATORS,
  type ReadingOptions,
} from '../read/reading-options'
import type { FileFormat } from '../system/file-format'
import { DEFAULT_SETTINGS, RELAXATION_CHOICES } from '../solver/settings'

/** `Number` alone would take "", " " and "0x10"; `parseFloat` would take "1e1x". */
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

function parseNumber(text: string): number {
  if (!DECIMAL.test(text)) throw new InvalidArgumentError('It must be a number.')
  return Number(text)
}

function parseSize(text: string): number {
  const size = Number(text)
  if (DECIMAL.test(text) && Number.isInteger(size) && size >= 1) return size
  throw new InvalidArgumentError('k must be a whole number from 1 to the number of vertices.')
}

function parseSizes(text: string): number[] {
  try {
    return parseRange(text)
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error
  }
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value]

export function addReadingOptions(command: Command): void {
  command
    .argument('<file>', 'the graph file')
    .optionsGroup('Reading:')
    .option('--format <name>', `override the detected format: ${FORMATS.join(', ')}`)
    .addOption(new Option('--encoding <name>', "the text's encoding").choices(ENCODINGS))
    .option('--sheet <name>', "a workbook's sheet, by name or by number from 1")
    .addOption(new Option('--separator <name>', 'what divides the columns').choices(SEPARATORS))
    .addOption(
      new Option('--header <answer>', 'whether the first row names the columns').choices(
        HEADER_CHOICES,
      ),
    )
    .option('--source <column>', "the column of an edge's first end, by name or number")
    .option('--target <column>', 'the column of its second end')
    .option('--weight <column>', "the weight's column or attribute, by name or by number from 1")
    .addOption(new Option('--unweighted', 'give every edge weight 1').conflicts('weight'))
    .addOption(
      new Option('--merge <rule>', 'how the weights of a repeated pair combine').choices(
        MERGE_RULES,
      ),
    )
    .addOption(
      new Option('--loops <rule>', 'a kept loop adds half its weight')
        .choices(LOOP_RULES)
        .default(DEFAULT_READING.loops),
    )
}

export function readingOptions(options: ReadingOptions): ReadingOptions {
  const { format, encoding, sheet, separator, header, source, target } = options
  const { weight, unweighted, merge, loops } = options
  const table = { sheet, separator, header, source, target }
  return { format, encoding, ...table, weight, unweighted, merge, loops }
}

export function addSizeOption(command: Command): void {
  command
    .usage('<file> -k <size> [options]')
    .requiredOption('-k <size>', 'the number of vertices in the subgraph', parseSize)
}

export function addRangeOption(command: Command): void {
  command
    .usage('<file> -k <from:to[:step]> [options]')
    .requiredOption('-k <from:to[:step]>', 'the sizes to solve, such as 10:100:10', parseSizes)
}

/** How the bound is proved. A comparison has no such choice. */
export function addMethodOptions(command: Command): void {
  command
    .optionsGroup('Solving:')
    .addOption(
      new Option('--relaxation <name>', 'the model that proves the bound')
        .choices(Object.keys(RELAXATION_CHOICES))
        .default(DEFAULT_SETTINGS.relaxation),
    )
    .addOption(
      new Option(
        '--exact',
        'search until proved optimal; no time limit unless one is given',
      ).implies({ timeLimit: Infinity }),
    )
}

export function addSolvingOptions(command: Command): void {
  const { tolerance, timeLimit, seed } = DEFAULT_SETTINGS
  command
    .optionsGroup('Solving:')
    .option('--include <vertex>', 'a vertex that the subgraph must hold; repeatable', collect)
    .option('--exclude <vertex>', 'a vertex that it must not hold; repeatable', collect)
    .option(
      '--tolerance <t>',
      "relative accuracy of the relaxation's value",
      parseNumber,
      tolerance,
    )
    .option(
      '--time-limit <seconds>',
      'then end with the best result so far',
      parseNumber,
      timeLimit,
    )
    .option('--threads <n>', 'threads to use (default: all cores)', parseNumber)
    .option('--seed <n>', 'seed of the random search', parseNumber, seed)
}

export function addJsonOption(command: Command): void {
  command.optionsGroup('Output:').option('--json', 'print one JSON object and nothing else')
}

/** Files to write, and the way to their paths once parsed. Without `formats`, any ending will do. */
export function addOutputOption(
  command: Command,
  name: string,
  content: string,
  formats: readonly FileFormat[] = [],
): () => string[] {
  const endings = formats.map(({ endings }) => `.${endings[0]}`).join(', ')
  const description = `write ${content}${endings && ` (${endings})`}; repeatable`
  const option = new Option(`--${name} <file>`, description).argParser(collect)
  command.addOption(option)
  return () => command.getOptionValue(option.attributeName()) ?? []
}
