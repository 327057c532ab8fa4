import { BLOCKS_SET, ENTITY_TYPES_SET, ITEMS_SET } from 'sandstone/arguments'
import type { Reader } from './reader.js'

const ID_CHARACTERS = /[a-z\d_:/.-]*/y
const REGISTRIES: Record<'block' | 'item' | 'entity type', ReadonlySet<string>> = {
  block: BLOCKS_SET,
  item: ITEMS_SET,
  'entity type': ENTITY_TYPES_SET,
}
export type Registry = keyof typeof REGISTRIES

/** The id with its namespace, or nothing if the game would refuse it. */
export function parseId(text: string): string | undefined {
  const parts = /^(?:([a-z\d_.-]*):)?([a-z\d_./-]*)$/.exec(text)
  return parts && parts[1] !== '..' ? `${parts[1] || 'minecraft'}:${parts[2]}` : undefined
}

export function fullId(text: string): string {
  const id = parseId(text)
  if (!id) throw new Error(`Invalid id '${text}'`)
  return id
}

export function isRegistered(registry: Registry, id: string): boolean {
  return id.startsWith('minecraft:') && REGISTRIES[registry].has(id.slice('minecraft:'.length))
}

export function readId(reader: Reader): string {
  const text = reader.match(ID_CHARACTERS)
  if (!text) reader.doubt('an empty id')
  return parseId(text) ?? reader.reject(`Invalid id '${text}'`)
}

/** An id, or a tag with its `#`. */
export function readIdOrTag(reader: Reader): string {
  return reader.take('#') ? `#${readId(reader)}` : readId(reader)
}

export function readRegistered(reader: Reader, registry: Registry): string {
  const id = readId(reader)
  return isRegistered(registry, id) ? id : reader.reject(`Unknown ${registry} '${id}'`)
}
