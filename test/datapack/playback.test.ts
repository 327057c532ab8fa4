import { describe, expect, test } from 'vitest'
import { Game } from '../game/index.js'
import { build } from '../support/build.js'
import { events, expectNothingPlaying, heard, mapPack, read, start, texts, VERSIONS } from '../support/play.js'

const specs = {
  andare: 'tone;arriving;andare.uno;exit',
  late: '1;tone',
  platform: { spec: 'tone', targets: '@a[distance=..30]' },
  ticket: { spec: 'tone;0.3', 'on-end': 'map:ticket' },
}
const functions = { ticket: 'tellraw @s {"text":"ticket"}' }
const ANDARE = ['0 tone', '24 arriving', '42 station.andare.uno', '69 exit']

const built = await build({ specs })

describe.each(VERSIONS)('on %s', (version) => {
  test('a named spec plays each clip and line on its tick', () => {
    const { game, bob, call } = start(built, { version })
    expect(call('spec/andare')).toEqual({ success: true, result: 1 })
    const zero = game.now + 1
    game.tick(200)
    expect(heard(bob, zero)).toEqual(ANDARE)
    expect(read(bob, zero)).toEqual(['24 Now arriving: Andare Station', '69 Please exit.'])
    expect(bob.read[0].runs).toEqual([
      { text: 'Now arriving:', color: 'gray', bold: true },
      { text: ' ' },
      { text: 'Andare Station', color: 'gray' },
    ])
    expect(bob.heard[0]).toMatchObject({ category: 'voice', volume: 1, pitch: 1, pos: bob.pos })
    expectNothingPlaying(game)
  })

  test('each listener has their own timeline, in any dimension, and a cue sounds where they then are', () => {
    const { game, bob, call } = start(built, { version })
    const cat = game.join('Cat', { dimension: 'the_nether', at: [900, 30, 900] })
    call('spec/andare')
    const zero = game.now + 1
    game.tick(7)
    call('spec/andare', cat)
    game.tick(20)
    bob.teleport(-4000, 70, 12, 'the_end')
    game.tick(200)
    expect(heard(bob, zero)).toEqual(ANDARE)
    expect(heard(cat, zero + 7)).toEqual(ANDARE)
    expect(bob.heard.at(-1).pos).toEqual([-4000, 70, 12])
  })
})

test('one player may have several specs at once', () => {
  const { game, bob, call } = start(built)
  call('spec/andare')
  const zero = game.now + 1
  game.tick(4)
  call('spec/late')
  call('spec/andare')
  game.tick(200)
  expect(heard(bob, zero).sort()).toEqual(
    [...ANDARE, '4 tone', '28 arriving', '46 station.andare.uno', '73 exit', '24 tone'].sort(),
  )
})

test('a command block plays a spec to its targets, and only spec/<name> uses them', () => {
  const { game, bob, call } = start(built)
  const far = game.join('Far', { at: [100, 64, 0] })
  expect(call('spec/platform', null)).toEqual({ success: true, result: 1 })
  game.tick(2)
  expect([bob.heard.length, far.heard.length]).toEqual([1, 0])
  call('play {spec:"platform"}', far)
  game.tick(2)
  expect([bob.heard.length, far.heard.length]).toEqual([1, 1])
})

test('targets that match nobody fail quietly, and a spec without targets says that it needs a player', () => {
  const { game, bob, call, admin } = start(built)
  const ann = admin()
  bob.teleport(100, 64, 0)
  expect(call('spec/platform', null).success).toBe(false)
  expect(ann.read).toEqual([])
  expect(call('spec/andare', null).success).toBe(false)
  expect(texts(ann)).toEqual([expect.stringContaining('needs a player')])
  expectNothingPlaying(game)
})

test('on-end runs as the listener when the spec ends by itself, and not after a stop', () => {
  const { game, bob, call } = start(built, { functions })
  call('spec/ticket')
  const zero = game.now + 1
  game.tick(40)
  call('spec/ticket')
  game.tick(5)
  call('stop')
  game.tick(40)
  expect(read(bob, zero)).toEqual(['30 ticket'])
})

test('sounds.category is the category of named and typed specs alike', async () => {
  const { game, bob, call } = start(await build({ sounds: { category: 'ambient' }, specs }))
  call('spec/platform')
  call('play {spec:"short"}')
  game.tick(2)
  expect(bob.heard.map(({ category }) => category)).toEqual(['ambient', 'ambient'])
})

test('run and on-end take a function tag', async () => {
  const tagged = await build({ specs: { both: { spec: 'cue;1', 'on-end': '#map:all' } } }, { cue: { run: '#map:all' } })
  const map = mapPack(functions).set('data/map/tags/function/all.json', '{"values":["map:ticket"]}')
  const game = new Game({ version: '1.21', datapacks: [tagged.datapack, map] })
  const bob = game.join('Bob')
  game.tick()
  game.run('function soundspecs:spec/both', { as: bob })
  const zero = game.now + 1
  game.tick(30)
  expect(read(bob, zero)).toEqual(['0 ticket', '20 ticket'])
})

test('a player can be played to in the tick in which they first join', () => {
  const { game, call } = start(built)
  const cat = game.join('Cat')
  call('spec/andare', cat)
  const zero = game.now + 1
  game.tick(100)
  expect(heard(cat, zero)).toEqual(ANDARE)
})

test('two packs with different namespaces work side by side', async () => {
  const other = await build({ pack: { namespace: 'my.other-pack' }, specs: { andare: 'exit;short' } })
  const game = new Game({ version: '1.21.4', datapacks: [built.datapack, other.datapack] })
  const bob = game.join('Bob')
  game.tick()
  bob.command('trigger soundspecs.text set 0')
  game.run('function soundspecs:spec/andare', { as: bob })
  game.run('function my.other-pack:spec/andare', { as: bob })
  game.tick(30)
  game.run('function soundspecs:uninstall')
  game.tick(100)
  expect(events(bob.heard).sort()).toEqual(['arriving', 'exit', 'short', 'tone'])
  expect(texts(bob)).toEqual(['Text is off.', 'Please exit.'])
})
