import { expect, test } from 'vitest'
import { datapack, type Functions, gameOf, NEW, resultOf, said } from './mini-packs.js'

/** Gives a game, and what has been said in it as `<tick> <text>`. */
function watched(functions: Functions) {
  const game = gameOf({ a: 'say a', b: 'say b', ...functions })
  const { read } = game.join('Ann')
  return { game, heard: () => read.map(({ tick, text }) => `${tick} ${text.split('] ')[1]}`) }
}

test('a tick runs #load, #tick and then schedules, so 1t from the first two is the same tick', () => {
  const { game, heard } = watched({
    load: ['say load', 'schedule function t:a 1t'],
    tick: ['say tick', 'schedule function t:b 1t'],
  })
  game.tick(2)
  expect(heard()).toEqual(['1 load', '1 tick', '1 a', '1 b', '2 tick', '2 b'])
  expect(game.now).toBe(2)
})

test('1t from a command block or a scheduled function is the next tick', () => {
  const { game, heard } = watched({ again: ['say again', 'schedule function t:again 1t'] })
  game.tick(5)
  game.run('schedule function t:again 1t')
  game.tick(2)
  expect(heard()).toEqual(['6 again', '7 again'])
})

test.each([
  [['function t:a 2t', 'function t:a 4'], ['4 a']],
  [
    ['function t:a 2t', 'function t:a 4t append', 'function t:a 2t append'],
    ['2 a', '4 a'],
  ],
  [['function t:a 2t append', 'function t:a 4t append', 'function t:a 3t replace'], ['3 a']],
  [
    ['function t:b 2t', 'function t:a 2t'],
    ['2 b', '2 a'],
  ],
  [
    ['function t:a 1.5s', 'function t:b 0.001d'],
    ['24 b', '30 a'],
  ],
  [
    ['function t:a 2.5t', 'function t:b 2.4t'],
    ['2 b', '3 a'],
  ],
  [['function t:a 2t', 'function t:a 0t'], ['2 a']],
  [['function t:a 2t', 'function t:b 2t', 'clear t:a'], ['2 b']],
])('schedule %j', (commands, expected) => {
  const { game, heard } = watched({})
  for (const command of commands) game.run(`schedule ${command}`)
  game.tick(40)
  expect(heard()).toEqual(expected)
})

test.each([
  ['1.21.1', 1],
  ['1.21.2', 'fails'],
])('scheduling a macro in %s gives %s, and never runs it', (version, result) => {
  const game = gameOf({ m: ['say no', '$say $(x)'] }, version)
  expect(resultOf(game, 'schedule function t:m 1t')).toBe(result)
  game.tick()
  expect(game.log).toEqual([])
})

test.each([
  ['26.2', 'fails'],
  ['26.3', 1],
])('schedule clear without a namespace in %s gives %s', (version, result) => {
  const game = gameOf({}, version, { datapacks: [datapack({}, { 'data/minecraft/function/a.mcfunction': '' })] })
  game.run('schedule function a 1t')
  expect(resultOf(game, 'schedule clear a')).toBe(result)
})

test('a scheduled function has no entity, and is not where the players are', () => {
  const game = gameOf({ f: ['execute if entity @s run say entity', 'playsound a voice @a', 'say done'] })
  const ann = game.join('Ann')
  game.run('schedule function t:f 1t', { as: ann })
  game.tick()
  expect([game.log, ann.heard]).toEqual([['[Server] done'], []])
})

test('schedules outlast a reload and a restart, and one whose function is gone is skipped', () => {
  const game = gameOf({ a: 'say old', b: 'say b' })
  for (const name of ['a', 'b']) game.run(`schedule function t:${name} 3t`)
  game.reload([datapack({ a: 'say new', load: 'say load' })])
  game.tick()
  game.restart()
  game.tick(2)
  expect([said(game), game.reloads]).toEqual([['load', 'load', 'new'], 1])
})

test('the reload command reads the installed pack at once, and #load follows in the next tick', () => {
  const game = gameOf({ main: ['function t:a', 'reload', 'function t:a'], a: 'say old' })
  game.tick()
  game.install([datapack({ a: 'say new', load: 'say load' })])
  game.run('function t:main')
  expect([said(game), game.reloads]).toEqual([['old', 'new'], 1])
  game.tick(2)
  expect(said(game)).toEqual(['old', 'new', 'load'])
})

test('each entry of #tick has a budget of its own', () => {
  const half = Array(40_000).fill('scoreboard players add #n v 1')
  const tag = { 'data/minecraft/tags/function/tick.json': { values: ['t:a', 't:b'] } }
  const game = gameOf({}, NEW, { datapacks: [datapack({ a: half, b: half }, tag)] })
  game.tick()
  expect(game.score('#n', 'v')).toBe(80_000)
})

test('state lists all that a pack leaves behind, on offline players too', () => {
  const game = gameOf({ a: '' })
  const ann = game.join('Ann', { tags: ['x'] })
  game.run('execute store result storage t:s n int 1 run scoreboard players set Ann v 4')
  game.run('schedule function t:a 5t')
  game.run('execute summon marker run say here')
  ann.leave()
  game.tick(2)
  expect(game.state().split('\n')).toEqual([
    expect.stringMatching(/^entity minecraft:marker /),
    'objective v dummy',
    'schedule t:a in 3',
    'score v Ann 4',
    'storage t:s n 4',
    'tag Ann x',
  ])
})
