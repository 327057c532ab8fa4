import type { Action } from '../engine/command.js'
import { readCompound, readTag } from '../nbt/snbt.js'
import { type Compound, equal, matches, Num, type Tag } from '../nbt/tag.js'
import { readEntities, readPlayers } from '../selectors/selector.js'
import { fullId, parseId, readId, readRegistered } from '../syntax/ids.js'
import type { Reader } from '../syntax/reader.js'
import { storedComponent } from '../text/component.js'
import { Fields } from '../text/fields.js'
import { render } from '../text/render.js'
import { customData, type Item, makeItem } from '../world/item.js'
import { type Hand, Player } from '../world/player.js'
import type { Condition } from './conditions.js'
import { toEach } from './messages.js'

const SLOTS = new Map<string, Hand[]>([
  ['weapon', ['mainhand']],
  ['weapon.mainhand', ['mainhand']],
  ['weapon.offhand', ['offhand']],
  ['weapon.*', ['mainhand', 'offhand']],
])

function readComponentName(reader: Reader): string {
  if (reader.peek() === '!') reader.unmodelled('a negated item component')
  const name = readId(reader).replace(/^minecraft:/, '')
  reader.blanks()
  return name
}

function readComponents(reader: Reader): Compound {
  const components: Compound = new Map()
  if (!reader.take('[')) return components
  reader.entries(']', () => {
    const name = readComponentName(reader)
    if (components.has(name)) reader.reject(`Repeated item component '${name}'`)
    reader.expect('=')
    components.set(name, readTag(reader))
  })
  return components
}

function checkModelData(reader: Reader, tag: Tag): void {
  let numbers = [tag]
  if (reader.version.modelDataLists) {
    const fields = new Fields(reader, tag)
    numbers = fields.has('floats') ? fields.list('floats') : []
    fields.finish()
  }
  if (!numbers.every((number) => number instanceof Num)) reader.reject('Malformed custom_model_data')
}

function checkComponents(fields: Fields): void {
  const { reader } = fields
  if (fields.has('custom_data') && !(fields.tag('custom_data') instanceof Map)) reader.doubt('custom_data as a string')
  if (fields.has('enchantment_glint_override')) fields.flag('enchantment_glint_override')
  if (fields.has('custom_model_data')) checkModelData(reader, fields.tag('custom_model_data'))
  if (fields.has('item_model')) {
    if (!reader.version.itemModel) reader.reject("Unknown item component 'item_model'")
    if (!parseId(fields.string('item_model'))) reader.reject('Malformed item_model')
  }
  fields.finish()
}

export function give(reader: Reader): Action {
  const find = readPlayers(reader.next())
  const id = readRegistered(reader.next(), 'item')
  const components = readComponents(reader)
  const fields = new Fields(reader, components)
  const name = fields.has('custom_name') ? storedComponent(reader, fields.tag('custom_name')) : undefined
  const lore = fields.has('lore') ? fields.list('lore').map((line) => storedComponent(reader, line)) : undefined
  if (lore && lore.length > 256) reader.reject('Too many lines of lore')
  checkComponents(fields)
  const count = reader.more() ? reader.int(1) : 1
  return toEach(find, (player, source) => {
    const item: Item = { id, count }
    if (name) item.name = render(name, source, player, { italic: true })
    if (lore) item.lore = lore.map((line) => render(line, source, player, { color: 'dark_purple', italic: true }))
    player.inventory.push(makeItem(item, components))
  })
}

function readItemPredicate(reader: Reader): (item: Item) => boolean {
  if (reader.peek() === '#') reader.unmodelled('an item tag')
  const id = reader.take('*') ? undefined : readRegistered(reader, 'item')
  const tests = [(item: Item) => !id || fullId(item.id) === id]
  if (reader.take('[')) {
    reader.entries(']', () => {
      if (readComponentName(reader) !== 'custom_data') reader.unmodelled('testing a component other than custom_data')
      const compare = reader.take('~') ? matches : reader.take('=') ? equal : reader.unmodelled('this item test')
      const pattern = readCompound(reader)
      if (reader.blanks().peek() === '|') reader.unmodelled('alternatives in an item test')
      tests.push((item) => compare(pattern, customData(item)))
    })
  }
  return (item) => tests.every((test) => test(item))
}

export function readItemsCondition(reader: Reader): Condition {
  reader.literal(['entity'], ['block'])
  const find = readEntities(reader.next())
  const slot = reader.next().token()
  const hands = SLOTS.get(slot) ?? reader.unmodelled(`the slot '${slot}'`)
  const test = readItemPredicate(reader.next())
  return (source) => {
    const entities = find(source)
    if (entities.length === 0) return undefined
    return entities
      .flatMap((entity) => (entity instanceof Player ? hands.map((hand) => entity.hands[hand]) : []))
      .reduce((sum, item) => sum + (item && test(item) ? (item.count ?? 1) : 0), 0)
  }
}
