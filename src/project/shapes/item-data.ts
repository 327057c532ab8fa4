import { quoted } from '../../diagnostics/report.js'
import { INPUT_LIMITS } from '../limits.js'
import type { ItemData } from '../model.js'
import type { MapNode, Node, TextNode } from '../tree/node.js'
import { type Reading, reportKind, type Shape } from './shape.js'
import { nbtBytes } from './text.js'

function readString(node: TextNode, { report }: Reading): string | undefined {
  if (/[\p{Cc}\p{Cs}\u2028\u2029]/u.test(node.text)) {
    return report.error(node, 'Item data cannot hold a line break or an invisible character.', 'Remove it.')
  }
  if (nbtBytes(node.text) <= INPUT_LIMITS.textBytes) return node.text
  return report.error(node, 'The text is too long for item data.', 'Shorten it.')
}

function readScalar(node: TextNode, reading: Reading): ItemData | undefined {
  const { text, bare } = node
  if (bare && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true'
  if (!bare || !/^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/.test(text)) return readString(node, reading)
  if (Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER) return Number(text) + 0
  return reading.report.error(node, 'The number is too large to keep exactly.', 'Put it in quotes to keep it as text.')
}

function readMap(node: MapNode, reading: Reading): Record<string, ItemData> {
  const data = new Map<string, ItemData | undefined>()
  for (const { key, value } of node.entries) {
    if (key.text === '') reading.report.error(key, 'A key of item data is empty.', 'Give it a name.')
    if (data.has(key.text)) reading.report.error(key, `${quoted(key.text)} is given twice.`, 'Keep one of the two.')
    data.set(readString(key, reading) ?? '', readData(value, reading))
  }
  return Object.fromEntries([...data].filter((entry): entry is [string, ItemData] => entry[1] !== undefined))
}

function readData(node: Node, reading: Reading): ItemData | undefined {
  const { report } = reading
  if (node.kind === 'empty')
    return report.error(node, 'Item data cannot hold an empty value.', 'Give a value, or remove the key.')
  if (node.kind === 'text') return readScalar(node, reading)
  if (node.kind === 'map') return readMap(node, reading)
  const items = node.items.map((item) => readData(item, reading)).filter((item) => item !== undefined)
  if (new Set(items.map((item) => (Array.isArray(item) ? 'list' : typeof item))).size <= 1) return items
  const cause = 'The list mixes kinds of values, which Minecraft before 1.21.5 cannot store.'
  return report.error(node, cause, 'Make them all numbers, or put them all in quotes.')
}

export const itemData: Shape<Record<string, ItemData>> = {
  schema: { type: ['object', 'null'] },
  read: (node, key, reading) =>
    node.kind === 'map'
      ? readMap(node, reading)
      : reportKind(node, key, 'a group of keys', 'Write it as in {tour: 1}.', reading),
}
