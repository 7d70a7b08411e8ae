// The controls of the import preview: which a file gets, what each offers, and what a choice does.
import type { Preview } from '../../read/preview'
import { DEFAULT_READING, type ReadingOptions } from '../../read/reading-options'
import {
  CONTROL_LABELS,
  NO_WEIGHT_LABEL,
  VALUE_LABELS,
  numberedColumn,
  type ControlName,
} from './labels'

export const ROLES = ['source', 'target', 'weight'] as const
type Role = (typeof ROLES)[number]

/** A value of `undefined` leaves the option to be detected; `null` is the weight “None”. */
export interface Choice {
  value: string | null | undefined
  label: string
}

export interface Control {
  name: ControlName
  label: string
  value: Choice['value']
  choices: Choice[]
}

const isRole = (name: ControlName): name is Role => ROLES.includes(name as Role)

export const columnLabel = ({ columns }: Preview, column: number): string =>
  columns[column] || numberedColumn(column + 1)

/** networkx writes an edge's attributes into its row, as `{'weight': 2}`. */
function attributeKeys({ columns, rows }: Preview): string[] {
  if (columns.some(Boolean)) return []
  const texts = rows.flatMap((row) => row.join(' ').match(/ \{.*/) ?? [])
  return [...new Set(texts.flatMap((text) => text.match(/(?<=[{ ]')[^']+(?=':)/g) ?? []))]
}

/** A column goes by its name, as reports show it; by its number if the name is no sure guide. */
function columnChoices(preview: Preview, role: Role): Choice[] {
  const { columns, applicable, source, target } = preview
  if (!applicable.includes(role)) return []
  const keys = role === 'weight' ? attributeKeys(preview) : []
  if (keys.length > 0) return keys.map((key) => ({ value: key, label: key }))

  const fixed = applicable.includes('source') ? [] : [source, target]
  const offered = [...columns.keys()].filter((column) => !fixed.includes(column))
  return offered.map((column, place) => {
    const name = columns[column]
    const isSole = offered.every((other) => other === column || columns[other] !== name)
    const value = name && isSole && !name.endsWith('…') ? name : String(place + 1)
    const label = columnLabel(preview, column)
    return { value, label: name && !isSole ? `${label} (${place + 1})` : label }
  })
}

function explicitChoices(preview: Preview, name: ControlName): Choice[] {
  if (name === 'sheet') return (preview.sheets ?? []).map((value) => ({ value, label: value }))
  if (!isRole(name)) {
    return Object.entries(VALUE_LABELS[name] ?? {}).map(([value, label]) => ({ value, label }))
  }
  const none = name === 'weight' ? [{ value: null, label: NO_WEIGHT_LABEL }] : []
  return [...none, ...columnChoices(preview, name)]
}

/** What the reader made of an option that was left to it. */
function detected(preview: Preview, name: ControlName): string | undefined {
  if (name === 'merge' || name === 'loops') return undefined
  if (isRole(name)) {
    const column = preview[name]
    if (column !== undefined) return columnLabel(preview, column)
    return name === 'weight' && preview.source !== undefined ? NO_WEIGHT_LABEL : undefined
  }
  const value = preview[name]
  return value && (VALUE_LABELS[name]?.[value] ?? value)
}

function control(preview: Preview, reading: ReadingOptions, name: ControlName): Control {
  const label = CONTROL_LABELS[name]
  const choices = explicitChoices(preview, name)
  if (name === 'loops')
    return { name, label, value: reading.loops ?? DEFAULT_READING.loops, choices }

  const value = name === 'weight' && reading.unweighted ? null : reading[name]
  if (value && !choices.some((choice) => choice.value === value)) {
    choices.push({ value, label: value })
  }
  const found = value === undefined && detected(preview, name)
  const automatic = { value: undefined, label: found ? `${found} (automatic)` : 'Automatic' }
  return { name, label, value, choices: [automatic, ...choices] }
}

/** Those that mean something for the file's format, and any that is set, so that it can be undone. */
export function readingControls(preview: Preview, reading: ReadingOptions): Control[] {
  return (Object.keys(CONTROL_LABELS) as ControlName[])
    .filter((name) => name === 'weight' || preview.applicable.includes(name) || name in reading)
    .map((name) => control(preview, reading, name))
}

/** The choices that lose their meaning when an option changes, as the columns are then others. */
const VOIDED_BY: Partial<Record<ControlName, readonly (keyof ReadingOptions)[]>> = {
  format: ['sheet', 'separator', 'header', ...ROLES],
  sheet: ['header', ...ROLES],
  encoding: ROLES,
  separator: ROLES,
  header: ROLES,
  weight: ['unweighted'],
}

export function withChoice(
  reading: ReadingOptions,
  name: ControlName,
  value: Choice['value'],
): ReadingOptions {
  const voided: string[] = [name, ...(VOIDED_BY[name] ?? [])]
  const kept = Object.fromEntries(Object.entries(reading).filter(([key]) => !voided.includes(key)))
  if (value === null) return { ...kept, unweighted: true }
  const isDefault = value === undefined || value === DEFAULT_READING[name]
  return isDefault ? kept : { ...kept, [name]: value }
}
