import { describe, expect, test } from 'vitest'
import { build } from '../support/build.js'
import { events, start } from '../support/play.js'

const NAME = `"Guide" it's \\ $(x) 駅`
const data = { tour: 1, 'a key': `it's "x" \\`, list: [1.5, 2], nested: { on: true } }
const items = {
  guide: { name: `§6${NAME}`, lore: ['§oone', '', 'two'], play: 'tone;exit', data, model: 'map:guide' },
  plain: { name: `§6${NAME}`, glow: false, item: 'warped_fungus_on_a_stick', play: 'short', model: 7 },
  prop: { name: `§6${NAME}` },
}
const built = await build({ items })

describe.each([
  ['1.21', undefined, 7],
  ['1.21.2', 'map:guide', 7],
  ['1.21.4', 'map:guide', { floats: [7] }],
  ['1.21.5', 'map:guide', { floats: [7] }],
  ['26.3', 'map:guide', { floats: [7] }],
])('on %s', (version, itemModel, modelData) => {
  function give() {
    const world = start(built, { version })
    for (const id of Object.keys(items)) expect(world.call(`give/${id}`).result).toBe(1)
    return world
  }

  test('an item carries its name, lore, data and model, and glows without an enchantment', () => {
    const [guide, plain] = give().bob.inventory
    expect(guide.name.runs).toEqual([{ text: NAME, color: 'gold' }])
    expect(guide.lore.map(({ text }) => text)).toEqual(['one', '', 'two'])
    expect(guide.components.custom_data).toMatchObject({ ...data, nested: { on: 1 }, soundspecs: { item: 'guide' } })
    expect([guide.components.enchantment_glint_override, guide.components.enchantments]).toEqual([1, undefined])
    expect([guide.components.item_model, plain.components.custom_model_data]).toEqual([itemModel, modelData])
    expect(plain.components.enchantment_glint_override).toBeUndefined()
  })

  test('it plays once to whoever uses it, in either hand, and is never known by its name', () => {
    const { game, bob } = give()
    const [guide, plain, prop] = bob.inventory
    const cat = game.join('Cat')
    game.tick()
    for (const [item, hand] of [
      [prop, 'mainhand'],
      [{ id: guide.id, name: guide.name }, 'mainhand'],
      [plain, 'offhand'],
      [guide, 'mainhand'],
    ]) {
      cat.hold(item, hand)
      cat.use(hand)
      game.tick(80)
    }
    expect([events(cat.heard), bob.heard]).toEqual([['short', 'tone', 'exit'], []])
  })
})
