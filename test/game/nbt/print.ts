import type { Version } from '../versions.js'
import { Num, NumArray, type Tag } from './tag.js'

const SUFFIXES = { byte: 'b', short: 's', int: '', long: 'L', float: 'f', double: 'd' }
const CONTROLS: Record<string, string> = { '\b': 'b', '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r' }
const MACRO_DECIMALS = new Intl.NumberFormat('en-US', {
  useGrouping: false,
  maximumFractionDigits: 15,
  roundingMode: 'halfEven',
})

const isDecimal = (number: Num) => number.kind === 'float' || number.kind === 'double'

/** As Java prints a float or a double: the fewest digits that read back, and an exponent outside 0.001 to 10^7. */
function javaDecimal({ kind, value }: Num): string {
  let shortest = value
  for (let digits = 9; kind === 'float' && digits > 0; digits--) {
    const rounded = Number(value.toPrecision(digits))
    if (Math.fround(rounded) === value) shortest = rounded
  }
  if (Object.is(value, -0)) return '-0.0'
  const size = Math.abs(shortest)
  const text = size === 0 || (size >= 1e-3 && size < 1e7) ? `${shortest}` : shortest.toExponential()
  return text.replace(/^(-?\d+)(?=e|$)/, '$1.0').replace(/e\+?/, 'E')
}

/** The game takes the kind of quote that the string does not hold first. */
export function quote(text: string, version: Version): string {
  const mark = /["']/.exec(text)?.[0] === '"' ? "'" : '"'
  const escaped = text.replace(/["'\\]|[^ -\uffff]/g, (character) => {
    if (character >= ' ') return character === mark || character === '\\' ? `\\${character}` : character
    if (!version.modernSnbt) return character
    return `\\${CONTROLS[character] ?? `x${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`}`
  })
  return mark + escaped + mark
}

export function toSnbt(tag: Tag, version: Version): string {
  if (typeof tag === 'string') return quote(tag, version)
  if (tag instanceof Num) return (isDecimal(tag) ? javaDecimal(tag) : tag.value) + SUFFIXES[tag.kind]
  if (tag instanceof NumArray) {
    const suffix = SUFFIXES[tag.kind].toUpperCase()
    return `[${suffix || 'I'};${tag.values.map((value) => value + suffix)}]`
  }
  if (Array.isArray(tag)) return `[${tag.map((item) => toSnbt(item, version))}]`
  const bare = version.modernSnbt ? /^(?!(true|false)$)[a-z._][\w.+-]*$/i : /^[\w.+-]+$/
  const entry = (key: string) => `${bare.test(key) ? key : quote(key, version)}:${toSnbt(tag.get(key) as Tag, version)}`
  return `{${[...tag.keys()].sort().map(entry)}}`
}

/** A string as it is, and anything else as SNBT. */
export function toText(tag: Tag, version: Version): string {
  return typeof tag === 'string' ? tag : toSnbt(tag, version)
}

/** What `$(name)` inserts. */
export function toMacroText(tag: Tag, version: Version): string {
  if (!(tag instanceof Num)) return toText(tag, version)
  if (!isDecimal(tag)) return `${tag.value}`
  // Java rounds the exact binary value, which only for a multiple of 2^-16 can be a tie.
  const rounded = Number.isInteger(tag.value * 2 ** 16) ? tag.value : Number(tag.value.toFixed(15))
  return MACRO_DECIMALS.format(rounded).replace(/^(-?)0\./, '$1.')
}
