import { isSlip, nearest } from '../../diagnostics/nearest.js'
import { listed, quoted } from '../../diagnostics/report.js'
import type { Spot } from '../../diagnostics/source.js'
import type { Entry, Node } from '../tree/node.js'
import { type JsonSchema, plainKey, type Reading, reportKind, type Shape, type ValueOf } from './shape.js'

export type Fields = Record<string, Shape<unknown>>

/** A group of our own keys. A value is absent when it is missing or faulty; `nodes` has all that were written. */
export type Section<F extends Fields> = { [K in keyof F]?: ValueOf<F[K]> } & {
  nodes: { [K in keyof F]?: Node }
  spot: Spot
}

interface Rules<F extends Fields> {
  required?: readonly (keyof F & string)[]
  /** A key that is not ours, and looks like none of ours, is only a warning. Plugins kept more in their files. */
  tolerant?: boolean
}

/** Above this many keys, a message does not list them. */
const MOST_LISTED = 16

/** The entries of a group. As in Bukkit, `a.b: 1` and `a.c: 2` are the keys `b` and `c` under `a`. */
function entriesOf(node: Node): Entry[] {
  if (node.kind !== 'map') return []
  const entries: Entry[] = []
  const groups = new Map<string, Entry[]>()
  for (const entry of node.entries.filter(({ key }) => key.text !== '$schema')) {
    const { key, value } = entry
    const [, head = key.text, rest] = /^([^.]+)\.(.+)$/.exec(key.text) ?? []
    const inner = rest === undefined ? value.kind === 'map' && value.entries : [{ key: { ...key, text: rest }, value }]
    const group = groups.get(plainKey(head))
    if (!inner) entries.push(entry)
    else if (group) for (const each of inner) group.push(each)
    else {
      const members = [...inner]
      groups.set(plainKey(head), members)
      entries.push({ key: { ...key, text: head }, value: { ...value, kind: 'map', entries: members } })
    }
  }
  return entries
}

/** The entry of one of our keys, in whichever spelling. */
export function entryOf(node: Node | undefined, name: string): Entry | undefined {
  return node && entriesOf(node).find(({ key }) => plainKey(key.text) === plainKey(name))
}

/** A pattern for the three spellings of a key. */
export function spellingsPattern(name: string): string {
  const words = name.split(/[-_]|(?=[A-Z])/).map((part) => part.toLowerCase())
  const camel = words.join('-').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
  return words.length === 1 ? name : `(${words.join('[-_]')}|${camel})`
}

export function unknownKeyRemedy(entry: Entry, names: readonly string[], reading: Reading, above?: string): string {
  const { text } = entry.key
  const isMisspelt = names.some((name) => isSlip(plainKey(text), plainKey(name)))
  const home = isMisspelt ? undefined : reading.misplaced?.(entry, above)
  const known =
    names.length > MOST_LISTED ? 'The reference lists the keys.' : `The keys here are ${listed(names, 'and')}.`
  return (home ? `${home} ` : reading.report.didYouMean(text, names)) + known
}

function schemaOf(fields: Fields, required: readonly string[]): JsonSchema {
  const schemas = Object.entries(fields).map(([name, { schema }]) => [name, schema] as const)
  const spelled = schemas.filter(([name]) => spellingsPattern(name) !== name)
  return {
    type: ['object', 'null'],
    properties: Object.fromEntries(schemas),
    ...(spelled.length > 0 && {
      patternProperties: Object.fromEntries(spelled.map(([name, schema]) => [`^${spellingsPattern(name)}$`, schema])),
    }),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  }
}

/** A key with nothing after it counts as not written. */
export function section<F extends Fields>(fields: F, { required = [], tolerant }: Rules<F> = {}): Shape<Section<F>> {
  const names = Object.keys(fields)
  const byPlainKey = new Map(names.map((name) => [plainKey(name), name]))
  const example = `Write its keys one on each line, as in ${required[0] ?? names[0]}: value, with a space after the colon.`
  return {
    schema: schemaOf(fields, required),
    read(node, label, reading) {
      const { report } = reading
      if (node.kind === 'text' || node.kind === 'list')
        return reportKind(node, label, 'a group of keys', example, reading)
      const values: Record<string, unknown> = {}
      const nodes: Record<string, Node> = {}
      const misspelt = new Set<string | undefined>()
      let above: string | undefined
      for (const { key, value } of entriesOf(node)) {
        const name = byPlainKey.get(plainKey(key.text))
        above = name ?? above
        if (name === undefined) {
          const match = nearest(key.text, names)
          misspelt.add(match)
          const cause = `${quoted(key.text)} is not a key of ${label}.`
          const remedy = unknownKeyRemedy({ key, value }, names, reading, above)
          report[tolerant && !match ? 'warning' : 'error'](key, cause, remedy)
        } else if (value.kind !== 'empty' && nodes[name]) {
          report.error(key, `${name} is given twice in ${label}.`, 'Keep one of the two.', nodes[name])
        } else if (value.kind !== 'empty') {
          nodes[name] = value
          values[name] = fields[name]?.read(value, name, reading)
        }
      }
      for (const name of required.filter((name) => !nodes[name] && !misspelt.has(name))) {
        report.error(node, `${name} is missing from ${label}.`, `Add it. ${fields[name]?.schema.description}`)
      }
      return { ...values, nodes, spot: node } as unknown as Section<F>
    },
  }
}
