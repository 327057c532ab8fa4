import { describe, expect, test } from 'vitest'
import { build } from '../support/build.js'
import { expectNothingPlaying, heard, mapPack, read, start, texts, VERSIONS } from '../support/play.js'

const withFiles = (players = {}, defaults = {}) =>
  build(
    { 'player-defaults': defaults },
    {},
    Object.fromEntries(Object.entries(players).map(([name, file]) => [`players/${name}.yml`, file])),
  )

const plain = await withFiles()
const quietBob = await withFiles({ Bob: { sound: false }, Cat: { sound: false, text: false } })

/** Whether a player hears a sound, and whether they read its text. */
function gets({ game, call }, player) {
  const before = [player.heard.length, texts(player).filter((text) => text === 'Please exit.').length]
  call('play {spec:"exit"}', player)
  game.tick(2)
  return {
    sound: player.heard.length > before[0],
    text: texts(player).filter((text) => text === 'Please exit.').length > before[1],
  }
}

describe.each(VERSIONS)('on %s', (version) => {
  test('each cue obeys the settings of its moment, and muting does not change the waits', () => {
    const { game, bob, call } = start(plain, { version })
    call('play {spec:"exit;exit;exit"}')
    const zero = game.now + 1
    game.tick(10)
    bob.command('trigger soundspecs.sound set 0')
    game.tick(40)
    bob.command('trigger soundspecs.sound set 1')
    bob.command('trigger soundspecs.text set 0')
    game.tick(100)
    expect(heard(bob, zero)).toEqual(['0 exit', '80 exit'])
    expect(read(bob, zero)).toEqual([
      '0 Please exit.',
      '10 Sound is off.',
      '40 Please exit.',
      '50 Sound is on.',
      '50 Text is off.',
    ])
  })

  test('the functions set and get a setting, tell the caller, and return it', () => {
    const world = start(plain, { version })
    const { game, bob, call } = world
    const cat = game.join('Cat')
    expect(call('sound {value:"off",player:"cat"}')).toEqual({ success: true, result: 0 })
    expect(call('sound {value:"?",player:"@s"}').result).toBe(1)
    expect(call('text {value:"off",player:"Dan"}').result).toBe(0)
    expect(call('text {value:"get",player:"Dan"}', null).result).toBe(0)
    expect(call('sound {value:"get",player:"Dan"}', null).result).toBe(1)
    expect(texts(bob)).toEqual(['Sound is off for Cat.', 'Sound is on.', 'Text is off for Dan.'])
    expect(cat.read).toEqual([])
    expect(gets(world, cat)).toEqual({ sound: false, text: true })
    expect(gets(world, game.join('Dan'))).toEqual({ sound: true, text: false })
    expect(game.state()).not.toContain('tag Bob')
  })

  test.each([
    ['{value:"maybe",player:"Bob"}', 'must be on, off'],
    ['{value:"off",player:"*"}', 'neither a selector nor'],
    ['{value:"off",player:"@a run say hi"}', 'neither a selector nor'],
    ['{value:"off",player:"@a[tag=none]"}', 'matches no player'],
    [`{value:"off",player:'"Some one"'}`, 'matches no player'],
  ])('sound %s changes nothing and says why', (args, cause) => {
    const { game, call, admin } = start(plain, { version })
    const ann = admin()
    expect(call(`sound ${args}`).success).toBe(false)
    expect(texts(ann)).toEqual([expect.stringContaining(cause)])
    expect(game.state()).not.toMatch(/^score soundspecs\.setting|^tag /m)
    expectNothingPlaying(game)
  })
})

test('a bare trigger shows the setting and changes nothing', () => {
  const world = start(plain)
  for (const command of ['', ' set 0', '', ' set 7', ' set -2147483648']) {
    expect(world.bob.command(`trigger soundspecs.text${command}`)).toBe(true)
    world.game.tick()
  }
  expect(texts(world.bob)).toEqual(['Text is on.', ...Array(4).fill('Text is off.')])
})

test('a changed default reaches everyone who never chose, and nobody who did', async () => {
  const world = start(plain)
  const cat = world.game.join('Cat')
  world.game.tick()
  cat.command('trigger soundspecs.sound set 1')
  world.bob.command('trigger soundspecs.sound')
  world.game.tick()
  world.rebuild(await withFiles({}, { sound: false }))
  world.game.tick()
  expect(gets(world, world.bob)).toEqual({ sound: false, text: true })
  expect(gets(world, cat)).toEqual({ sound: true, text: true })
})

test('a choice beats the file and survives logout, restart, /reload and a rebuild, until the file changes', async () => {
  const world = start(quietBob)
  const { game, bob, rebuild } = world
  expect(gets(world, bob)).toEqual({ sound: false, text: true })
  bob.command('trigger soundspecs.sound set 1')
  game.tick()
  game.restart()
  rebuild(await withFiles({ Bob: { sound: false } }))
  game.tick()
  game.join('Bob')
  game.reload()
  game.tick()
  expect(gets(world, bob)).toEqual({ sound: true, text: true })
  bob.leave()
  rebuild(await withFiles({ Bob: { sound: false, text: false } }))
  game.tick()
  expect(gets(world, game.join('Bob'))).toEqual({ sound: false, text: false })
})

test('what a deleted file gave is taken back, and a choice stays', () => {
  const world = start(quietBob)
  world.bob.command('trigger soundspecs.text set 0')
  world.game.tick()
  world.rebuild(plain)
  world.game.tick()
  expect(gets(world, world.bob)).toEqual({ sound: true, text: false })
})

test('a choice made for an offline player beats a file that they have not yet joined under', () => {
  const world = start(quietBob)
  expect(world.call('text {value:"get",player:"Cat"}').result).toBe(0)
  world.call('sound {value:"on",player:"Cat"}')
  expect(gets(world, world.game.join('Cat'))).toEqual({ sound: true, text: false })
})

test('reload players puts the files back over choices, offline too; the other categories only reload', () => {
  const world = start(quietBob)
  const { game, bob, call } = world
  call('sound {value:"on",player:"Bob"}')
  call('sound {value:"on",player:"Cat"}')
  for (const category of ['all', 'config', 'bits', 'sounds']) {
    expect(call(`reload {category:"${category}"}`, null).success).toBe(true)
    game.tick()
  }
  expect([game.reloads, gets(world, bob).sound]).toEqual([4, true])
  expect(call('reload {category:"everything"}').success).toBe(false)
  call('reload {category:"players"}')
  game.tick()
  expect([game.reloads, gets(world, bob).sound, gets(world, game.join('Cat')).sound]).toEqual([5, false, false])
})

test('reload reads the installed pack afresh', () => {
  const world = start(plain)
  world.game.install([quietBob.datapack, mapPack({})])
  world.call('reload {category:"all"}')
  world.game.tick()
  expect(gets(world, world.bob).sound).toBe(false)
})

test('the scores that worlds hold for settings keep their meaning', () => {
  const world = start(quietBob)
  const stored = { 'setting.sound': 1, 'setting.text': 0, applied: 5 }
  for (const [name, value] of Object.entries(stored))
    world.game.run(`scoreboard players set Cat soundspecs.${name} ${value}`)
  world.game.reload()
  world.game.tick()
  expect(gets(world, world.game.join('Cat'))).toEqual({ sound: true, text: false })
})
