import { type Compound, fromPlain, type Plain, type Tag, toPlain } from '../nbt/tag.js'
import type { Shown } from '../text/render.js'

export interface Item {
  id: string
  count?: number
  /** As given, by name without `minecraft:`. */
  components?: Record<string, Plain>
  /** What the tooltip shows. */
  name?: Shown
  lore?: Shown[]
}

/** Plain numbers have lost their NBT type, so items that came from `give` remember the original. */
const typedData = new WeakMap<Item, Tag | undefined>()

export function makeItem(item: Item, components: Compound): Item {
  const made = { ...item, components: toPlain(components) as Record<string, Plain> }
  typedData.set(made, components.get('custom_data'))
  return made
}

export function customData(item: Item): Tag {
  return typedData.get(item) ?? fromPlain(item.components?.custom_data ?? {})
}

/** The items for which a right click into the air counts as `minecraft.used`. */
export const COUNTS_USE = new Set(
  `carrot_on_a_stick warped_fungus_on_a_stick spyglass goat_horn fishing_rod written_book writable_book
  knowledge_book map snowball egg ender_pearl experience_bottle splash_potion lingering_potion wind_charge`
    .split(/\s+/)
    .map((name) => `minecraft:${name}`),
)
