import type { Spot } from '../../diagnostics/source.js'
import { formatCount, INPUT_LIMITS } from '../limits.js'

/** Every scalar stays text, as it was typed, until a shape says what it should be. */
export interface TextNode extends Spot {
  kind: 'text'
  text: string
  /** Written without quotes, so it may also be a number or a boolean. */
  bare: boolean
}

export interface Entry {
  key: TextNode
  value: Node
}

export interface MapNode extends Spot {
  kind: 'map'
  /** In the order of the file. A key may come twice. */
  entries: Entry[]
}

export interface ListNode extends Spot {
  kind: 'list'
  items: Node[]
}

/** The content of a YAML, JSON or other data file, with the place of each part. */
export type Node = TextNode | MapNode | ListNode | (Spot & { kind: 'empty' })

/** Ends the reading of a file that cannot be read any further. */
export class Refusal extends Error {
  constructor(
    readonly spot: Spot,
    override readonly cause: string,
    readonly remedy: string,
  ) {
    super(cause)
  }
}

export function checkDepth(depth: number, spot: Spot): void {
  if (depth <= INPUT_LIMITS.depth) return
  const cause = `Keys and lists are nested more than ${INPUT_LIMITS.depth} deep.`
  throw new Refusal(spot, cause, 'Use fewer levels. Check for brackets that are never closed.')
}

export function checkSize(values: number, spot: Spot): void {
  if (values <= INPUT_LIMITS.values) return
  const cause = `The file has more than ${formatCount(INPUT_LIMITS.values)} keys and values, counting all that aliases repeat.`
  throw new Refusal(spot, cause, 'Split it into several files, and use no alias (*name) that repeats other aliases.')
}

/** The place of a character of a text, or of the whole text where escapes or line breaks shift the characters. */
export function within(node: Node, index: number): Spot {
  const { source, offset } = node
  if (node.kind !== 'text' || offset === undefined) return node
  const start = offset + (node.bare ? 0 : 1)
  return source.text?.startsWith(node.text.slice(0, index + 1), start) ? { source, offset: start + index } : node
}
