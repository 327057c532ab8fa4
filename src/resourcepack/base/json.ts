import { findNodeAtLocation, getNodeValue, type Node, type ParseError, parseTree } from 'jsonc-parser'
import type { ZodType } from 'zod'
import type { Diagnostic, Place } from '../../diagnostics/diagnostic.js'
import { placeOf } from '../../diagnostics/source.js'
import { cleanText, decode } from '../../project/files/decode.js'
import type { PackFile } from '../pack-file.js'

/** A JSON file of the base pack that the game will accept. */
export interface BaseJson<T = unknown> {
  /** As it was written. */
  value: Record<string, unknown>
  /** As the shape reads it. */
  read: T
  placeOfKey(key: string): Place
}

/** A value that is missing is reported at the nearest thing that should hold it. */
function nodeNear(root: Node, keys: readonly PropertyKey[]): Node {
  return findNodeAtLocation(root, keys as (string | number)[]) ?? nodeNear(root, keys.slice(0, -1))
}

/** Comments and a comma too many are let through, since the file is written anew. `path` is how messages name it. */
export async function readJson<T>(
  file: PackFile,
  path: string,
  shape: ZodType<T>,
): Promise<BaseJson<T> | Diagnostic[]> {
  const text = cleanText((await decode(Buffer.from(file.read()))).text)
  const source = { path, text }
  const faultAt = (offset: number, cause: string, remedy: string): Diagnostic => ({
    severity: 'error',
    place: placeOf({ source, offset }),
    cause,
    remedy,
  })
  const errors: ParseError[] = []
  let root: Node | undefined
  try {
    root = parseTree(text, errors, { allowTrailingComma: true })
  } catch {
    return [faultAt(0, 'This file nests brackets too deeply to be read.', 'Remove it from the base pack.')]
  }
  if (!root || errors.length > 0) {
    const remedy = 'Look for a missing comma, quote or bracket here or just before.'
    return [faultAt(errors[0]?.offset ?? 0, 'This file is not valid JSON.', remedy)]
  }
  const value = getNodeValue(root)
  const checked = shape.safeParse(value)
  if (!checked.success) {
    const remedy = 'Correct it in the base pack: the game would ignore this whole file.'
    return checked.error.issues.map(({ code, path: keys, message }) => {
      const node = nodeNear(root, keys)
      return faultAt((code === 'invalid_key' ? (node.parent ?? node) : node).offset, message, remedy)
    })
  }
  const placeOfKey = (key: string): Place => placeOf({ source, offset: nodeNear(root, [key]).parent?.offset })
  return { value, read: checked.data, placeOfKey }
}
