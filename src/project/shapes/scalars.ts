import { listed, quoted } from '../../diagnostics/report.js'
import { isDelay, secondsToMs } from '../../soundspec/time.js'
import { formatCount } from '../limits.js'
import type { Node } from '../tree/node.js'
import { plainKey, type Shape, scalar } from './shape.js'

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/

/** The booleans of YAML 1.1, in which Bukkit wrote its files. */
const BOOLEAN = /^(true|false|yes|no|on|off|y|n)$/i

export function isBoolean(node: Node): boolean {
  return node.kind === 'text' && BOOLEAN.test(node.text.trim())
}

export const boolean: Shape<boolean> = scalar(
  'true or false',
  { enum: [true, false, 'true', 'false', 'yes', 'no', 'on', 'off'] },
  (text, refuse, { key }) =>
    BOOLEAN.test(text) ? /^(t|y|on)/i.test(text) : refuse(`${key} cannot be ${quoted(text)}.`, 'Write true or false.'),
)

/** Any text, without surrounding spaces. */
export const word: Shape<string> = scalar('text', { type: ['string', 'number'] }, (text) => text)

export function oneOf<const T extends string>(choices: readonly T[]): Shape<T> {
  const all = listed(choices, 'or')
  return scalar(all, { enum: choices }, (text, refuse, { key, report }) => {
    const choice = choices.find((choice) => plainKey(choice) === plainKey(text))
    return choice ?? refuse(`${key} cannot be ${quoted(text)}.`, `${report.didYouMean(text, choices)}Write ${all}.`)
  })
}

interface Bounds {
  min: number
  max: number
  whole?: boolean
  /** The minimum itself is not allowed. */
  above?: boolean
  /** Words that follow "Write a number from … to …". */
  hint?: string
}

export function number({ min, max, whole = false, above = false, hint = '' }: Bounds): Shape<number> {
  const kind = whole ? 'a whole number' : 'a number'
  const range = above ? `above ${min} and up to` : `from ${formatCount(min)} to`
  const remedy = `Write ${kind} ${range} ${formatCount(max)}${hint}.`
  const schema = {
    type: [whole ? 'integer' : 'number', 'string'],
    pattern: NUMBER.source,
    [above ? 'exclusiveMinimum' : 'minimum']: min,
    maximum: max,
  }
  return scalar(kind, schema, (written, refuse, { key }) => {
    const text = written.replace(/^[−–]/, '-')
    if (text.includes(',') && NUMBER.test(text.replace(',', '.'))) {
      const fix = whole ? remedy : `Write it with a point: ${text.replace(',', '.')}`
      return refuse(`The number ${quoted(text)} has a comma.`, fix)
    }
    if (!NUMBER.test(text)) return refuse(`${key} must be ${kind}, but it is ${quoted(text)}.`, remedy)
    // Adding zero turns -0 into 0.
    const value = Number(text) + 0
    if (value < 0 && min >= 0) return refuse(`${key} cannot be negative.`, remedy)
    const fits = value <= max && (above ? value > min : value >= min) && (!whole || Number.isInteger(value))
    return fits ? value : refuse(`${key} cannot be ${quoted(text)}.`, remedy)
  })
}

/** Seconds, read as whole milliseconds. The rounding is that of a delay, so it works on the digits as typed. */
export function milliseconds(maxSeconds: number, hint = ''): Shape<number> {
  const seconds = number({ min: 0, max: maxSeconds, hint: `, in seconds${hint}` })
  return {
    schema: seconds.schema,
    read(node, key, reading) {
      const value = seconds.read(node, key, reading)
      if (value === undefined) return undefined
      return secondsToMs(node.kind === 'text' && isDelay(node.text) ? node.text : value.toFixed(7))
    },
  }
}
