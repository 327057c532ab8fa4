import { emitWithSandstone } from '../minecraft/sandstone.js'
import type { SoundIndex } from './sound-events.js'

/**
 * The text of each sounds.json and of the language file, by path in the pack. The audio does not pass through
 * Sandstone, which would hold all of it in memory.
 */
export function emitSoundIndex(packNamespace: string, { events, language }: SoundIndex): Promise<Map<string, string>> {
  return emitWithSandstone('resourcepack', packNamespace, (sandstone) => {
    for (const [namespace, entries] of events) sandstone.SoundsIndex(Object.fromEntries(entries) as never, namespace)
    sandstone.Language(`${packNamespace}:en_us`, Object.fromEntries(language))
  })
}
