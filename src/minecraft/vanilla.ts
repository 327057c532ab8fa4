import { withNamespace } from './ids.js'

/** Ids that a supported version has and the newest one has not. */
const RETIRED_BLOCKS = ['minecraft:chain']

function sortedIds(ids: Iterable<string>): string[] {
  return [...new Set([...ids].map(withNamespace))].sort()
}

/** The game's own sound events, with their namespace. The list is slow to load: ask only when a name needs it. */
export async function vanillaSoundEvents(): Promise<string[]> {
  const { SOUND_EVENTS_SET } = await import('sandstone/arguments')
  return sortedIds(SOUND_EVENTS_SET)
}

/** Every block of any supported version, with its namespace. */
export async function vanillaBlocks(): Promise<string[]> {
  const { BLOCKS_SET } = await import('sandstone/arguments')
  return sortedIds([...BLOCKS_SET, ...RETIRED_BLOCKS])
}
