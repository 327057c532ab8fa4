import { describe, expect, test } from 'vitest'
import { gameOf, NEW, OLD, resourcePack } from './mini-packs.js'

function setUp(version: string) {
  const language = { 'assets/t/lang/en_us.json': { known: '%2$s, %1$s: 100%%' } }
  const game = gameOf({}, version, { resourcepacks: [resourcePack(language)] })
  const ann = game.join('Ann')
  game.run('scoreboard players set Ann v 4')
  game.run(`data merge storage t:s {word:"hi",json:'{"text":"hi"}',tag:{text:"hi"},n:3,list:[1,2]}`)
  const show = (component: unknown) => {
    game.run(`tellraw Ann ${JSON.stringify(component)}`)
    return ann.read.at(-1) as (typeof ann.read)[number]
  }
  return { game, ann, show }
}

describe.each([OLD, NEW])('text in %s', (version) => {
  test.each([
    ['a"\\\n😀', 'a"\\\n😀'],
    [{ text: 'a', extra: ['b', { text: 'c' }] }, 'abc'],
    [{ score: { name: '*', objective: 'v' } }, '4'],
    [{ score: { name: '#unset', objective: 'v' } }, ''],
    [{ selector: '@a' }, 'Ann'],
    [{ translate: 'known', fallback: 'no', with: ['a', 7] }, '7, a: 100%'],
    [{ translate: 'unknown', fallback: '<%s>', with: ['a'] }, '<a>'],
    [{ translate: 'unknown', fallback: '%s and %s', with: ['a'] }, '%s and %s'],
    [{ translate: 'unknown' }, 'unknown'],
    [{ storage: 't:s', nbt: 'list[]' }, '1, 2'],
    [{ storage: 't:s', nbt: 'missing' }, ''],
  ])('%j shows %j', (component, text) => {
    expect(setUp(version).show(component).text).toBe(text)
  })

  test('the first element of a list lends its style to the rest', () => {
    const { show } = setUp(version)
    const parts = [{ text: 'a', color: 'red', bold: true }, 'b', { text: 'c', bold: false }]
    expect(show(parts).runs).toEqual([
      { text: 'ab', color: 'red', bold: true },
      { text: 'c', color: 'red' },
    ])
    expect(show(['', ...parts]).runs).toEqual([{ text: 'a', color: 'red', bold: true }, { text: 'bc' }])
  })

  test('a § that was not turned into a style throws', () => {
    expect(() => setUp(version).show('§7a')).toThrow(/literal §/)
  })

  test('title shows its text, and records times and clearing', () => {
    const { game, ann } = setUp(version)
    for (const rest of ['actionbar "a"', 'title "b"', 'times 0 2s 5t', 'clear']) game.run(`title Ann ${rest}`)
    expect(ann.read).toMatchObject([
      { where: 'actionbar', text: 'a' },
      { where: 'title', text: 'b' },
    ])
    expect(ann.titles).toEqual([
      { tick: 0, action: 'times', times: [0, 40, 5] },
      { tick: 0, action: 'clear' },
    ])
  })
})

test.each([
  ['1.21.4', 'word', {}, 'hi'],
  ['1.21.11', 'word', {}, 'hi'],
  ['26.1', 'word', {}, '"hi"'],
  ['26.1', 'word', { plain: true }, '"hi"'],
  ['26.1', 'n', {}, '3'],
  ['1.21.4', 'json', { interpret: true }, 'hi'],
  ['1.21.5', 'json', { interpret: true }, '{"text":"hi"}'],
  ['1.21.5', 'word', { interpret: true }, 'hi'],
  ['1.21.5', 'tag', { interpret: true }, 'hi'],
])('in %s the stored %s with %j shows %s', (version, nbt, fields, text) => {
  expect(setUp(version).show({ storage: 't:s', nbt, ...fields }).text).toBe(text)
})

test('interpreting a string that is not JSON throws before 1.21.5', () => {
  expect(() => setUp('1.21.4').show({ storage: 't:s', nbt: 'word', interpret: true })).toThrow(/JSON/)
})

test.each([
  ['1.21.4', { clickEvent: { action: 'run_command', value: '/trigger t set 9' } }],
  ['1.21.5', { click_event: { action: 'run_command', command: 'trigger t set 9' } }],
])('a click in %s runs its command as the player', (version, click) => {
  const { game, ann, show } = setUp(version)
  game.run('scoreboard objectives add t trigger')
  game.run('scoreboard players enable Ann t')
  const message = show(['Go ', { text: '[', extra: ['on]'], ...click }, ' now'])
  expect(message.clicks.map(({ text }) => text)).toEqual(['[on]'])
  expect([ann.click(message), game.score(ann, 't')]).toEqual([true, 9])
})
