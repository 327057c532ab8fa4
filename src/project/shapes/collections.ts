import { quoted } from '../../diagnostics/report.js'
import type { Spot } from '../../diagnostics/source.js'
import type { Node } from '../tree/node.js'
import { reportKind, type Shape } from './shape.js'

/** Something that the user gave a name. It has no value when that is faulty, but can still be referred to. */
export interface Named<T> {
  name: string
  /** Of the name. */
  spot: Spot
  value?: T
}

/** A list, or a single item without the brackets. Faulty items are left out. */
export function listOf<T>(item: Shape<T>, itemLabel?: string): Shape<T[]> {
  return {
    schema: { anyOf: [{ type: ['array', 'null'], items: item.schema }, item.schema] },
    read: (node, key, reading) =>
      (node.kind === 'list' ? node.items : [node])
        .filter(({ kind }) => kind !== 'empty')
        .map((each) => item.read(each, itemLabel ?? key, reading))
        .filter((value) => value !== undefined),
  }
}

/** Keeps the node of a value, for faults that show only when other files have been read. */
export function located<T>(shape: Shape<T>): Shape<{ value: T; node: Node }> {
  return {
    schema: shape.schema,
    read(node, key, reading) {
      const value = shape.read(node, key, reading)
      return value === undefined ? undefined : { value, node }
    },
  }
}

/** A group whose keys are names of the user's choosing. */
export function named<T>(noun: string, nameShape: Shape<string>, shape: Shape<T>): Shape<Named<T>[]> {
  return {
    schema: { type: ['object', 'null'], additionalProperties: shape.schema },
    read(node, label, reading) {
      if (node.kind === 'list' && node.items.length === 0) return []
      if (node.kind !== 'map') {
        const remedy = `Give each ${noun} an indented line that starts with its name and a colon, with no dash in front.`
        return reportKind(node, label, 'a group of names', remedy, reading)
      }
      const found = new Map<string, Named<T>>()
      for (const { key, value: content } of node.entries) {
        const name = nameShape.read(key, `The name of the ${noun}`, reading)
        const value = shape.read(content, `the ${noun} ${quoted(key.text)}`, reading)
        if (name === undefined) continue
        const first = found.get(name)
        if (!first) found.set(name, { name, spot: key, value })
        else
          reading.report.error(key, `Two ${noun}s have the name ${name}.`, 'Rename or remove one of them.', first.spot)
      }
      return [...found.values()]
    },
  }
}
