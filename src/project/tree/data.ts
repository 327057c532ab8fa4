import type { Spot } from '../../diagnostics/source.js'
import { checkDepth, checkSize, type Node } from './node.js'

/** Makes a tree of what a program gave. It has no lines, so each part has the place of the whole. */
export function dataTree(data: unknown, spot: Spot): Node {
  let size = 0
  const build = (value: unknown, depth: number): Node => {
    checkDepth(depth, spot)
    checkSize(++size, spot)
    if (value === null || value === undefined) return { kind: 'empty', ...spot }
    if (value instanceof Date) return build(value.toJSON(), depth)
    if (typeof value !== 'object')
      return { kind: 'text', ...spot, text: String(value), bare: typeof value !== 'string' }
    if (Array.isArray(value))
      return { kind: 'list', ...spot, items: Array.from(value, (item) => build(item, depth + 1)) }
    const entries = (value instanceof Map ? [...value] : Object.entries(value)).map(([key, item]) => ({
      key: { kind: 'text' as const, ...spot, text: String(key), bare: false },
      value: build(item, depth + 1),
    }))
    return { kind: 'map', ...spot, entries }
  }
  return build(data, 0)
}
