import { withNamespace } from '../minecraft/ids.js'

/** Names from the plugin's examples that the game has since renamed. */
export const BUILT_IN_EVENTS: ReadonlyMap<string, string> = new Map([
  ['minecraft:mob.creeper.say', 'minecraft:entity.creeper.hurt'],
  ['minecraft:mob.creeper.death', 'minecraft:entity.creeper.death'],
])

/** Lower case, spaces to `_`, accents dropped. The result may still hold illegal characters: see `isId`. */
export function foldName(name: string): string {
  return name.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replace(/\s/g, '_')
}

/** The event of a sound that has neither an `event` property nor audio of ours. */
export function defaultEvent(name: string): string {
  return BUILT_IN_EVENTS.get(name) ?? name
}

/** What a search-path entry puts in front of a name. */
export function searchPrefix(entry: string): string {
  return withNamespace(/[:.]$/.test(entry) ? entry : `${entry}.`)
}
