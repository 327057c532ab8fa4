import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { gameOf, NEW, OLD, resultOf } from './mini-packs.js'
import { quote } from './nbt/print.js'
import { versionOf } from './versions.js'

/** `S` stands for the storage. Gives the result, and the storage afterwards as SNBT. */
function outcomeOf(before: string, command: string, version: string) {
  const game = gameOf({}, version)
  game.run(`data merge storage t:s ${before}`)
  const result = resultOf(game, command.replaceAll(/\bS\b/g, 'storage t:s'))
  const entries = [...game.state().matchAll(/^storage t:s (\S+) (.*)$/gm)]
  return [result, `{${entries.map(([, key, value]) => `${key}:${value}`)}}`]
}

describe.each([OLD, NEW])('data in %s', (version) => {
  test.each([
    ['{}', 'modify S a.b.c set value 1', 1, '{a:{b:{c:1}}}'],
    ['{a:1}', 'modify S a set value 1', 'fails', '{a:1}'],
    ['{a:1}', 'modify S a set value 1b', 1, '{a:1b}'],
    ['{a:1}', 'modify S a.b set value 2', 'fails', '{a:1}'],
    ['{a:1}', 'modify S b.c set from S missing', 'fails', '{a:1}'],
    ['{a:1}', 'modify S b[0] set value 1', 'fails', '{a:1,b:[]}'],
    ['{}', 'modify S b[0] set value 1', 'fails', '{}'],
    ['{a:{b:1}}', 'modify S a.c set from S a', 1, '{a:{b:1,c:{b:1}}}'],
    ['{a:1}', 'modify S b set from S', 1, '{a:1,b:{a:1}}'],
    ['{l:[1,2,3]}', 'modify S a set from S l[]', 1, '{a:3,l:[1,2,3]}'],
    ['{l:[1,2,3]}', 'modify S l[-1] set value 9', 1, '{l:[1,2,9]}'],
    ['{l:[1,2,3]}', 'modify S l[-4] set value 9', 'fails', '{l:[1,2,3]}'],
    ['{l:[1,2,3]}', 'modify S l[3] set value 9', 'fails', '{l:[1,2,3]}'],
    ['{l:[1,2,3]}', 'modify S l[] set value 2', 2, '{l:[2,2,2]}'],
    ['{l:[1,2]}', 'modify S l[] set value "x"', 2, '{l:["x","x"]}'],
    ['{l:[]}', 'modify S l[] set value 2', 1, '{l:[2]}'],
    ['{l:[{a:1},{a:2},{a:1}]}', 'modify S l[{a:1}].b set value 5', 2, '{l:[{a:1,b:5},{a:2},{a:1,b:5}]}'],
    ['{l:[{a:2}]}', 'modify S l[{a:1}].b set value 5', 1, '{l:[{a:2},{a:1,b:5}]}'],
    ['{l:[{a:2}]}', 'modify S l[{a:1}] set value {c:1}', 'fails', '{l:[{a:2}]}'],
    ['{l:[]}', 'modify S l[{a:1}] set value {c:1}', 1, '{l:[{c:1}]}'],
    ['{}', 'modify S a{b:1}.c set value 2', 1, '{a:{b:1,c:2}}'],
    ['{a:{b:2}}', 'modify S a{b:1}.c set value 2', 'fails', '{a:{b:2}}'],
    ['{a:1}', 'modify S {} set value {b:1}', 'fails', '{a:1}'],
    ['{}', 'modify S l append value 1', 1, '{l:[1]}'],
    ['{l:[1,2]}', 'modify S l append from S l[]', 1, '{l:[1,2,1,2]}'],
    ['{l:[1],m:[2,3]}', 'modify S l prepend from S m[]', 1, '{l:[2,3,1],m:[2,3]}'],
    ['{m:[]}', 'modify S l append from S m[]', 'fails', '{m:[]}'],
    ['{l:[[],[1]]}', 'modify S l[] append value 7', 2, '{l:[[7],[1,7]]}'],
    ['{l:[1,2]}', 'modify S l insert 2 value 9', 1, '{l:[1,2,9]}'],
    ['{l:[1,2]}', 'modify S l insert -2 value 9', 1, '{l:[1,9,2]}'],
    ['{l:[1,2]}', 'modify S l insert 3 value 9', 'fails', '{l:[1,2]}'],
    ['{l:1}', 'modify S l append value 9', 'fails', '{l:1}'],
    ['{a:{b:{c:1},l:[1]}}', 'modify S a merge value {b:{d:2},l:[2]}', 1, '{a:{b:{c:1,d:2},l:[2]}}'],
    ['{a:{b:1}}', 'modify S a merge value {b:1}', 'fails', '{a:{b:1}}'],
    ['{a:{b:1}}', 'modify S a merge value 1', 'fails', '{a:{b:1}}'],
    ['{l:[{a:1},{}]}', 'modify S l[] merge value {a:1}', 1, '{l:[{a:1},{a:1}]}'],
    ['{l:[]}', 'modify S l[] merge value {a:1}', 1, '{l:[{a:1}]}'],
    ['{l:[{a:1},{b:2}]}', 'modify S {} merge from S l[]', 1, '{a:1,b:2,l:[{a:1},{b:2}]}'],
    ['{a:1}', 'merge S {a:1}', 'fails', '{a:1}'],
    ['{s:"hello"}', 'modify S s set string S s 1 -1', 1, '{s:"ell"}'],
    ['{s:"hello"}', 'modify S s set string S s -2', 1, '{s:"lo"}'],
    ['{s:"hello"}', 'modify S s set string S s 5', 1, '{s:""}'],
    ['{s:"hello"}', 'modify S s set string S s 0 6', 'fails', '{s:"hello"}'],
    ['{s:"hello"}', 'modify S s set string S s 3 2', 'fails', '{s:"hello"}'],
    ['{s:"hello"}', 'modify S s set string S s -6', 'fails', '{s:"hello"}'],
    ['{s:"😀b"}', 'modify S s set string S s 2', 1, '{s:"b"}'],
    ['{s:3b}', 'modify S s set string S s', 1, '{s:"3b"}'],
    ['{s:0.1f}', 'modify S s set string S s', 1, '{s:"0.1f"}'],
    ['{s:12345678.0}', 'modify S s set string S s', 1, '{s:"1.2345678E7d"}'],
    ['{s:[1]}', 'modify S s set string S s', 'fails', '{s:[1]}'],
    ['{l:[1,2,3]}', 'remove S l[-3]', 1, '{l:[2,3]}'],
    ['{l:[1,2,3]}', 'remove S l[]', 3, '{l:[]}'],
    ['{l:[{a:1},{a:2},{a:1,b:1}]}', 'remove S l[{a:1}]', 2, '{l:[{a:2}]}'],
    ['{l:[{a:1},{b:1}]}', 'remove S l[].a', 1, '{l:[{},{b:1}]}'],
    ['{a:1}', 'remove S b.c', 'fails', '{a:1}'],
  ])('%s, data %s: %s', (before, command, result, expected) => {
    expect(outcomeOf(before, `data ${command}`, version)).toEqual([result, expected])
  })

  test.each([
    ['{a:"😀b"}', 'data get S a', 3],
    ['{a:[1,2]}', 'data get S a', 2],
    ['{a:{b:1}}', 'data get S a', 1],
    ['{a:-0.5}', 'data get S a', -1],
    ['{a:0.35}', 'data get S a 20', 7],
    ['{a:0.35f}', 'data get S a 20', 6],
    ['{a:3000000000L}', 'data get S a', 2 ** 31 - 1],
    ['{a:"x"}', 'data get S a 1', 'fails'],
    ['{a:[1,2]}', 'data get S a[]', 'fails'],
    ['{"a b":{"c.d":4}}', 'data get S "a b"."c.d"', 4],
    ['{a:[1,2]}', 'execute if data S a[]', 2],
    ['{a:[]}', 'execute unless data S a[0]', 1],
    ['{a:true}', 'execute if data S {a:1b}', 1],
    ['{a:1}', 'execute if data S {a:1b}', 'fails'],
    ['{a:[1,2,3]}', 'execute if data S {a:[3,1]}', 1],
    ['{a:[1]}', 'execute if data S {a:[]}', 'fails'],
    ['{a:[{b:{c:1,d:2}}]}', 'execute if data S a[{b:{c:1}}]', 1],
  ])('%s, %s: %s', (before, command, result) => {
    expect(outcomeOf(before, command, version)[0]).toBe(result)
  })

  test.each([
    ['int 0.5', -3, '-1'],
    ['int 2', 2 ** 31 - 1, '2147483647'],
    ['byte 1', 200, '-56b'],
    ['double 0.25', 3, '0.75d'],
    ['float 0.1', 1, '0.1f'],
  ])('store as %s of %i: %s', (type, value, tag) => {
    expect(outcomeOf('{}', `execute store result S a ${type} run return ${value}`, version)[1]).toBe(`{a:${tag}}`)
  })

  test('copies share nothing with their source', () => {
    const game = gameOf(
      { f: ['data modify storage t:s a set value {l:[]}', 'data modify storage t:s a.l append value 1'] },
      version,
    )
    game.run('function t:f')
    game.run('data modify storage t:s b set from storage t:s a')
    game.run('function t:f')
    game.run('data modify storage t:s a.l append value 2')
    expect(game.storage('t:s')).toEqual({ a: { l: [1, 2] }, b: { l: [1] } })
  })

  test('any string survives being printed into a macro line inside a compound', () => {
    const game = gameOf({ f: '$data modify storage t:s out set value $(in)' }, version)
    const text = fc.string({ unit: fc.constantFrom(...'a"\'\\\n\t\0 §é😀$(){},') })
    const survives = fc.property(text, (s) => {
      game.run(`function t:f {in:{s:${quote(s, versionOf(version))}}}`)
      expect(game.storage('t:s').out).toEqual({ s })
    })
    fc.assert(survives, { seed: 1 })
  })
})

test.each([
  ['03', '"03"', undefined],
  ['1a', '"1a"', undefined],
  ['300b', '"300b"', undefined],
  ['2147483648', '"2147483648"', undefined],
  ['-x', '"-x"', undefined],
  ['1e3', '"1e3"', '1000.0d'],
  ['0x10', '"0x10"', '16'],
  ['1_000', '"1_000"', '1000'],
  ['.5', '0.5d', '0.5d'],
  ['2.', '2.0d', '2.0d'],
  ['a.b', '"a.b"', '"a.b"'],
  ['a:b', undefined, undefined],
  ['[1,"a"]', undefined, '[1,"a"]'],
  ['[1,2,]', '[1,2]', '[1,2]'],
  ['[I;1,2]', '[I;1,2]', '[I;1,2]'],
  [String.raw`"\u00a7\s"`, undefined, '"§ "'],
  [String.raw`"\n"`, undefined, String.raw`"\n"`],
  [String.raw`"\'"`, undefined, `"'"`],
  [String.raw`"\/"`, undefined, undefined],
  [String.raw`"\"\\"`, String.raw`'"\\'`, String.raw`'"\\'`],
])('the value %s is %s in 1.21.4 and %s in 1.21.5', (value, old, modern) => {
  for (const [version, tag] of [
    ['1.21.4', old],
    ['1.21.5', modern],
  ] as [string, string?][]) {
    const set = () => outcomeOf('{}', `data modify S a set value ${value}`, version)[1]
    if (tag) expect(set()).toBe(`{a:${tag}}`)
    else expect(set).toThrow(/at column/)
  }
})

test.each(['l append value "a"', 'l[0] set value "a"'])('%s mixes a list only from 1.21.5', (change) => {
  expect(outcomeOf('{l:[1]}', `data modify S ${change}`, '1.21.4')).toEqual(['fails', '{l:[1]}'])
  expect(outcomeOf('{l:[1]}', `data modify S ${change}`, '1.21.5')[0]).toBe(1)
})

test('nesting stops at 512', () => {
  const game = gameOf({ f: 'execute store success score #ok v run data modify storage t:s a.a set from storage t:s a' })
  game.run('data modify storage t:s a set value {}')
  for (let i = 0; i < 510; i++) game.run('function t:f')
  expect(game.score('#ok', 'v')).toBe(1)
  game.run('function t:f')
  expect(game.score('#ok', 'v')).toBe(0)
})

test('a string of over 65,535 bytes is saved as empty', () => {
  const game = gameOf()
  const fits = '€'.repeat(21_845)
  game.run(`data merge storage t:s {fits:"${fits}",long:"${fits}a"}`)
  game.restart()
  expect(game.storage('t:s')).toEqual({ fits, long: '' })
})
