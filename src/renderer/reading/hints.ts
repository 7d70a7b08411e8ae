import {
  CONTROL_LABELS,
  NO_WEIGHT_LABEL,
  VALUE_LABELS,
  numberedColumn,
  type ControlName,
} from './labels'

const QUOTED = '"[^"]*"'
const FLAG = ['unweighted', ...Object.keys(CONTROL_LABELS)].join('|')
const KNOWN_VALUE = Object.values(VALUE_LABELS).flatMap(Object.keys).join('|')
/** What is quoted comes from the file. It is matched only so that it is passed over. */
const HINT = new RegExp(
  `${QUOTED}|(?:\\b([Uu])se )?--(${FLAG})\\b(?: (${QUOTED}|(?:\\d+|${KNOWN_VALUE})\\b))?`,
  'g',
)

function valueLabel(name: ControlName, value: string): string {
  if (value.startsWith('"')) return value.slice(1, -1)
  return VALUE_LABELS[name]?.[value] ?? numberedColumn(value)
}

/** The readers' messages say "use --weight 3". In the window, that is a control to set. */
export function inWindowTerms(message: string): string {
  return message.replace(HINT, (whole, use?: string, flag?: string, value?: string) => {
    if (!flag) return whole
    const name = (flag === 'unweighted' ? 'weight' : flag) as ControlName
    const choice = flag === 'unweighted' ? NO_WEIGHT_LABEL : value && valueLabel(name, value)
    const verb = use ? `${use === 'U' ? 'S' : 's'}et ` : ''
    const option = `${use || !choice ? 'the reading option ' : ''}“${CONTROL_LABELS[name]}”`
    return `${verb}${option}${choice ? ` to “${choice}”` : ''}`
  })
}
