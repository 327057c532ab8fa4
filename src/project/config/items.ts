import { listed, quoted } from '../../diagnostics/report.js'
import { shortName, USABLE_ITEMS, withNamespace } from '../../minecraft/ids.js'
import { has } from '../../minecraft/versions.js'
import type { Item } from '../model.js'
import { listOf, named } from '../shapes/collections.js'
import { itemData } from '../shapes/item-data.js'
import { functionName, id } from '../shapes/names.js'
import { boolean, number } from '../shapes/scalars.js'
import { section } from '../shapes/section.js'
import { described, either, scalar, type ValueOf } from '../shapes/shape.js'
import { styledText } from '../shapes/text.js'
import { type Links, SPEC } from './links.js'

const MOST_LORE_LINES = 256

/** Newer versions keep the number as a float, which is exact up to here. */
const MAX_MODEL_NUMBER = 2 ** 24

const SHORT_IDS = USABLE_ITEMS.map(shortName)

const usableItem = scalar('an item', { enum: [...SHORT_IDS, ...USABLE_ITEMS] }, (text, refuse) => {
  const remedy = `Write ${listed(SHORT_IDS, 'or')}. To make it look like another item, give it a model.`
  const item = USABLE_ITEMS.find((usable) => usable === withNamespace(text.toLowerCase()))
  return item ?? refuse(`The pack cannot tell when a player uses the item ${quoted(text)}.`, remedy)
})

const model = either(
  (node) => node.kind === 'text' && /^[-+\d.,]+$/.test(node.text),
  number({ min: 0, max: MAX_MODEL_NUMBER, whole: true }),
  id('an item model', 'minecraft:book'),
)

const ITEM = section({
  name: described('The name that players see.', styledText),
  lore: described('Lines under the name.', listOf(styledText)),
  glow: described('Shines like an enchanted item. Default: true.', boolean),
  play: described('The named spec or soundspec that plays to whoever uses it.', SPEC),
  data: described("Added to the item's custom data.", itemData),
  item: described(`The item that it really is. Default: ${SHORT_IDS[0]}.`, usableItem),
  model: described('Its look: the id of an item model (from 1.21.2), or a number for custom_model_data.', model),
})

export const ITEMS = named('item', functionName, ITEM)

export function itemsOf(written: ValueOf<typeof ITEMS>, namespace: string, links: Links): Item[] {
  const { report, minecraft } = links
  return written.flatMap(({ name: id, spot, value }) => {
    if (!value) return []
    const { name, model, data = {}, nodes } = value
    // The game shows a line break in lore as a box.
    const lore = value.lore?.flatMap((text) => text.replace(/\n$/, '').split('\n')) ?? []
    if (lore.length > MOST_LORE_LINES) {
      report.error(nodes.lore ?? spot, `An item can have at most ${MOST_LORE_LINES} lines of lore.`, 'Shorten it.')
    }
    if (Object.hasOwn(data, namespace)) {
      report.error(
        nodes.data ?? spot,
        `The key ${namespace} is taken: the pack knows its items by it.`,
        'Choose another.',
      )
    }
    if (typeof model === 'string' && !has(minecraft.max, 'itemModel')) {
      const cause = `Minecraft ${minecraft.max.name} has no item models, so this does nothing.`
      report.warning(
        nodes.model ?? spot,
        cause,
        'Write a number for custom_model_data, or build for newer versions too.',
      )
    }
    return {
      id,
      item: value.item ?? USABLE_ITEMS[0],
      ...(name && { name }),
      lore,
      glow: value.glow ?? true,
      ...(model !== undefined && { model }),
      data,
      ...(value.play && { play: links.spec(value.play) }),
    }
  })
}
