import { BLOCKS_SET, ENTITY_TYPES_SET, ITEMS_SET } from 'sandstone/arguments'
import type { Version } from './versions.js'

export type Registry = 'block' | 'item' | 'entity type'

/** The ids of the newest release. */
const NEWEST: Record<Registry, ReadonlySet<string>> = {
  block: BLOCKS_SET,
  item: ITEMS_SET,
  'entity type': ENTITY_TYPES_SET,
}

/** The blocks and items that came after 1.21, by data format, newest first. */
const ADDED: [format: number, names: RegExp][] = [
  [121, /poplar|(concrete|wool)_(slab|stairs)|cushion|(?<!filled)_map$|red_shrub|shelf_mushroom|straw_bed/],
  [107, /cinnabar|sulfur|disc_bounce/],
  [101, /golden_dandelion/],
  [94, /spear$|nautilus(?!_shell)|camel_husk|parched|netherite_horse/],
  [88, /_shelf$|iron_chain|_lightning_rod|copper_(bars|chain|chest|golem|lantern|torch|wall_torch|nugget|horse)/],
  [88, /copper_(axe|hoe|pickaxe|shovel|sword|boots|helmet|leggings)/],
  [81, /disc_lava_chicken/],
  [80, /dried_ghast|happy_ghast|harness|disc_tears/],
  [71, /^(bush|cactus_flower|firefly_bush|leaf_litter|wildflowers|blue_egg|brown_egg)$|dry_grass|^test_/],
  [61, /resin|eyeblossom/],
  [57, /pale_|creaking|_bundle|(indented|masoned)_banner/],
]

/** Names that the newest release no longer has, with the data format that dropped them. */
const DROPPED = new Map([
  ['block chain', 88],
  ['item chain', 88],
])

export function isRegistered(registry: Registry, id: string, { data: [format] }: Version): boolean {
  if (!id.startsWith('minecraft:')) return false
  const name = id.slice('minecraft:'.length)
  if (!NEWEST[registry].has(name)) return format < (DROPPED.get(`${registry} ${name}`) ?? 0)
  return format >= (ADDED.find(([, names]) => names.test(name))?.[0] ?? 0)
}
