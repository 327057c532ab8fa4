import { entryOf } from '../shapes/section.js'
import type { JsonSchema } from '../shapes/shape.js'
import type { Entry, Node } from '../tree/node.js'

/** Keys with their default values. A value that is a group stands for its keys. */
export type Defaults = { [key: string]: Defaults | string | number | boolean | [] }

interface Insertion {
  offset: number
  text: string
}

function isGroup(value: Defaults[string]): value is Defaults {
  return typeof value === 'object' && !Array.isArray(value)
}

function childSchema(schema: JsonSchema, key: string): JsonSchema {
  return (schema.properties as Record<string, JsonSchema>)[key] as JsonSchema
}

function blockLines(defaults: Defaults, schema: JsonSchema, indent: string): string[] {
  return Object.entries(defaults).flatMap(([key, value]) => [
    `${indent}# ${childSchema(schema, key).description}`,
    ...(isGroup(value)
      ? [`${indent}${key}:`, ...blockLines(value, childSchema(schema, key), `${indent}  `)]
      : [`${indent}${key}: ${Array.isArray(value) ? '[]' : value}`]),
  ])
}

function flowEntries(defaults: Defaults, asJson: boolean): string[] {
  return Object.entries(defaults).map(([key, value]) => {
    const text = isGroup(value) ? `{${flowEntries(value, asJson).join(', ')}}` : JSON.stringify(value)
    return asJson ? `"${key}": ${text}` : `${key}: ${typeof value === 'string' ? value : text}`
  })
}

function isJson({ source }: Node): boolean {
  return source.path.toLowerCase().endsWith('.json')
}

function missingFrom(node: Node, defaults: Defaults): Defaults {
  return Object.fromEntries(Object.entries(defaults).filter(([key]) => !entryOf(node, key)))
}

/** Adds lines to a file's text and never rewrites one. `text` is the one that the tree was parsed from. */
class Inserter {
  constructor(private readonly text: string) {}

  root(node: Node, defaults: Defaults, schema: JsonSchema): Insertion[] {
    const nested = Object.entries(defaults).flatMap(([key, value]) => {
      const entry = entryOf(node, key)
      return entry && isGroup(value)
        ? this.section(entry, missingFrom(entry.value, value), childSchema(schema, key))
        : []
    })
    const missing = missingFrom(node, defaults)
    if (Object.keys(missing).length === 0) return nested
    if (this.isBraced(node)) return [this.intoBraces(node, missing), ...nested]
    const start = /(^|\n)$/.test(this.text) ? '' : '\n'
    const lines = isJson(node)
      ? [JSON.stringify(missing, null, 2)]
      : blockLines(missing, schema, node.kind === 'map' ? this.indentOf(node) : '')
    return [...nested, { offset: this.text.length, text: `${start}${lines.join('\n')}\n` }]
  }

  private section({ key, value }: Entry, missing: Defaults, schema: JsonSchema): Insertion[] {
    const { text } = this
    // An alias, an anchor or a dotted key is left alone: a line added there might count somewhere else too.
    const isPlain = /^["']?[\w-]+["']? *:(\s|#.*\n)*$/.test(text.slice(key.offset, value.offset))
    if (!isPlain || Object.keys(missing).length === 0) return []
    if (this.isBraced(value)) return [this.intoBraces(value, missing)]
    const [line = ''] = /^.*\n?/.exec(text.slice(key.offset)) ?? []
    if (!/^[^:]*:\s*(#.*)?\n?$/.test(line)) return []
    const indent = value.kind === 'map' ? this.indentOf(value) : `${this.indentOf(key)}  `
    const lines = blockLines(missing, schema, indent).join('\n')
    return [{ offset: (key.offset ?? 0) + line.length, text: line.endsWith('\n') ? `${lines}\n` : `\n${lines}` }]
  }

  private isBraced(node: Node): boolean {
    return node.kind === 'map' && this.text[node.offset ?? 0] === '{'
  }

  /** Quoted and spaced like the entry that follows. */
  private intoBraces(node: Node, missing: Defaults): Insertion {
    const offset = (node.offset ?? 0) + 1
    const gap = /^[ \t]*(\n[ \t]*)/.exec(this.text.slice(offset))?.[1] ?? ''
    const isQuoted = isJson(node) || (node.kind === 'map' && node.entries[0]?.key.bare === false)
    const entries = flowEntries(missing, isQuoted).map((entry) => gap + entry)
    const comma = gap ? ',' : ', '
    return { offset, text: entries.join(comma) + (node.kind === 'map' && node.entries.length > 0 ? comma : '') }
  }

  private indentOf({ offset = 0 }: Node): string {
    return ' '.repeat(offset - this.text.slice(0, offset).lastIndexOf('\n') - 1)
  }
}

/** `raw` has the file's own line endings, and the same length as the text of `root`. */
export function withMissingKeys(raw: string, root: Node, defaults: Defaults, schema: JsonSchema): string {
  const newline = /\r\n?|\n/.exec(raw)?.[0] ?? '\n'
  return new Inserter(root.source.text ?? '')
    .root(root, defaults, schema)
    .sort((a, b) => a.offset - b.offset)
    .reduceRight(
      (text, { offset, text: added }) => text.slice(0, offset) + added.replaceAll('\n', newline) + text.slice(offset),
      raw,
    )
}
