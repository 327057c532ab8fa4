import { describe, expect, test } from 'vitest'
import { gameOf, resultOf } from './mini-packs.js'

const MAX = 2 ** 31 - 1

test.each([
  [7, '=', 2, 2, 2],
  [MAX, '+=', 1, -MAX - 1, 1],
  [1, '-=', 3, -2, 3],
  [MAX, '*=', MAX, 1, MAX],
  [-7, '/=', 2, -4, 2],
  [-MAX - 1, '/=', -1, -MAX - 1, -1],
  [-7, '%=', 2, 1, 2],
  [7, '%=', -2, -1, -2],
  [-4, '%=', 2, 0, 2],
  [7, '<', 2, 2, 2],
  [7, '>', 2, 7, 2],
  [7, '><', 2, 2, 7],
])('%i %s %i leaves %i and %i', (a, operator, b, left, right) => {
  const game = gameOf()
  game.run(`scoreboard players set #a v ${a}`)
  game.run(`scoreboard players set #b v ${b}`)
  expect(resultOf(game, `scoreboard players operation #a v ${operator} #b v`)).toBe(left)
  expect([game.score('#a', 'v'), game.score('#b', 'v')]).toEqual([left, right])
})

test.each([
  ['scoreboard players operation #a v /= #b v', 'fails', 7, 0],
  ['scoreboard players operation #a v %= #b v', 'fails', 7, 0],
  ['scoreboard players operation #b v += #a v', 7, 7, 7],
  ['scoreboard players operation #b v = @s v', 'fails', 7, undefined],
  ['scoreboard players remove #b v 2', -2, 7, -2],
  ['scoreboard players add * v 1', 8, 8, undefined],
  ['scoreboard players get #b v', 'fails', 7, undefined],
  ['scoreboard players set #a missing 1', 'fails', 7, undefined],
  ['scoreboard players reset #a', 1, undefined, undefined],
  ['scoreboard players enable #b v', 'fails', 7, undefined],
  ['scoreboard objectives add v dummy', 'fails', 7, undefined],
  ['scoreboard objectives remove v', 0, undefined, undefined],
])('with #a at 7 and #b unset, %s gives %s', (command, result, a, b) => {
  const game = gameOf()
  game.run('scoreboard players set #a v 7')
  expect([resultOf(game, command), game.score('#a', 'v'), game.score('#b', 'v')]).toEqual([result, a, b])
})

test.each([
  ['#a v matches 7', ['if']],
  ['#a v matches ..6', ['unless']],
  ['#a v >= #a v', ['if']],
  ['#unset v matches ..0', ['unless']],
  ['#unset v = #unset v', ['unless']],
  ['#a missing matches 7', []],
  ['@p v matches 7', []],
])('score %s passes %j, at the end of a line and in its middle', (condition, words) => {
  const game = gameOf()
  game.run('scoreboard players set #a v 7')
  for (const rest of ['', ' run say yes']) {
    expect(['if', 'unless'].filter((word) => game.run(`execute ${word} score ${condition}${rest}`).success)).toEqual(
      words,
    )
  }
})

describe('triggers', () => {
  function setUp() {
    const game = gameOf()
    game.run('scoreboard objectives add t trigger')
    return { game, ann: game.join('Ann'), enable: () => resultOf(game, 'scoreboard players enable Ann t') }
  }

  test.each([
    ['/trigger t', 1],
    ['/trigger t add -3', -3],
    ['/trigger t set 0', 0],
  ])('%s works once for each enable', (command, value) => {
    const { game, ann, enable } = setUp()
    expect(ann.command(command)).toBe(false)
    expect([enable(), enable()]).toEqual([1, 'fails'])
    expect([ann.command(command), ann.command(command), game.score(ann, 't')]).toEqual([true, false, value])
  })

  test('set leaves the lock alone, and reset disables', () => {
    const { game, ann, enable } = setUp()
    game.run('scoreboard players set Ann t 1')
    expect(ann.command('/trigger t')).toBe(false)
    enable()
    game.run('scoreboard players set Ann t 1')
    expect(ann.command('/trigger t')).toBe(true)
    enable()
    game.run('scoreboard players reset Ann t')
    expect(ann.command('/trigger t')).toBe(false)
  })

  test('a player can run nothing else, and cannot send §', () => {
    const { game, ann, enable } = setUp()
    enable()
    expect([ann.command('/scoreboard players set Ann t 5'), ann.command('/trigger t set 1.5')]).toEqual([false, false])
    expect(game.score(ann, 't')).toBe(0)
    expect(() => ann.command('/trigger §')).toThrow(/Cannot be sent/)
  })
})

test('a name ignores case only while its player is online', () => {
  const game = gameOf()
  const ann = game.join('Ann')
  game.run('scoreboard players set ann v 1')
  ann.leave()
  game.run('scoreboard players set ann v 2')
  expect([game.score('Ann', 'v'), game.score('ann', 'v')]).toEqual([1, 2])
})

test('leave_game counts logouts and stops, but not crashes', () => {
  const game = gameOf()
  game.run('scoreboard objectives add left minecraft.custom:minecraft.leave_game')
  game.join('Ann').leave()
  game.join('Ann')
  game.restart()
  const ann = game.join('Ann')
  game.restart({ crash: true })
  expect([game.score(ann, 'left'), ann.online]).toEqual([2, false])
})
