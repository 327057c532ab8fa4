import { join } from 'node:path'
import fs from 'fs-extra'
import { expect, test } from 'vitest'
import { Game } from '../game/index.js'
import { buildFolder, ROOT } from '../support/build.js'
import { events, heard, read, texts, VERSIONS } from '../support/play.js'

const TOUR = join(ROOT, 'examples/tour')
const built = await buildFolder(TOUR)
const map = new Map(
  ['pack.mcmeta', 'data/mine/function/open_door.mcfunction'].map((path) => [
    path,
    fs.readFileSync(join(TOUR, 'map', path), 'utf8'),
  ]),
)

test.each(VERSIONS)('a visitor walks the tour on %s', (version) => {
  const game = new Game({ version, datapacks: [built.datapack, map], resourcepacks: [built.resourcepack] })
  const isShut = () => game.block(0, 64, 8)?.id === 'minecraft:iron_bars'
  game.setBlock(0, 64, 8, 'iron_bars')
  const bob = game.join('Bob', { at: [0.5, 64, -20] })
  const walkTo = (z) => {
    while (Math.abs(bob.pos[2] - z) > 0.2) {
      bob.teleport(0.5, 64, bob.pos[2] + 0.2 * Math.sign(z - bob.pos[2]))
      game.tick()
    }
  }

  walkTo(0)
  const zero = bob.heard[0].tick
  game.tick(zero + 129 - game.now)
  expect(isShut()).toBe(true)
  game.tick()
  expect(isShut()).toBe(false)
  game.tick(80)
  expect(heard(bob, zero)).toEqual(['0 tour:guide.welcome', '130 block.iron_door.open'])
  expect(read(bob, zero)).toEqual([
    '4 Welcome to the old mine.',
    '40 ',
    '50 Nobody has worked here for a hundred years.',
    '90 Nobody has worked here for a hundred years.',
    '116 ',
    '140 The door is open. Mind your head.',
  ])

  walkTo(25)
  walkTo(0)
  game.tick(100)
  const drips = bob.heard.slice(2)
  expect(events(drips)).toEqual(Array(4).fill('tour:cave.drip'))
  expect(drips.map(({ tick }) => tick - drips[0].tick)).toEqual([0, 40, 80, 120])
  expect(game.sound('tour:cave.drip')).toHaveLength(2)
  expect(texts(bob).slice(6)).toEqual(['The dripping fades behind you.'])
})
