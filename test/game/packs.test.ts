import { strToU8, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { Game, type Pack, VERSIONS } from './index.js'
import { DATA_FORMATS, datapack, gameOf, NEW, resourcePack, resultOf, said } from './mini-packs.js'

const load = (version: string, ...datapacks: Pack[]) => new Game({ version, datapacks })
const from = (version: string) => VERSIONS.slice(VERSIONS.indexOf(version))
const olderThan = (version: string) => VERSIONS.slice(0, VERSIONS.indexOf(version))

function versionsTaking(formats: object, entries?: object[]): string[] {
  const meta = { pack: { description: '', ...formats }, overlays: entries && { entries } }
  return VERSIONS.filter((version) => {
    try {
      return load(version, datapack({}, { 'pack.mcmeta': meta }))
    } catch (error) {
      expect(`${error}`).toContain('pack.mcmeta')
      return false
    }
  })
}

describe('pack.mcmeta', () => {
  test.each([
    [DATA_FORMATS, VERSIONS],
    [{ ...DATA_FORMATS, supported_formats: [48, 81] }, VERSIONS],
    [{ ...DATA_FORMATS, supported_formats: [48, 80] }, olderThan('1.21.7')],
    [{ ...DATA_FORMATS, supported_formats: undefined }, ['1.21', '1.21.1']],
    [{ ...DATA_FORMATS, max_format: undefined }, olderThan('1.21.9')],
    [{ ...DATA_FORMATS, pack_format: undefined }, []],
    [{ ...DATA_FORMATS, pack_format: 41 }, []],
    [{ ...DATA_FORMATS, description: undefined }, []],
    [{ pack_format: 48, supported_formats: [48, 121] }, olderThan('1.21.9')],
    [{ pack_format: 61 }, ['1.21.4']],
    [{ min_format: 88, max_format: 121 }, from('1.21.9')],
    [{ min_format: 88, max_format: 121, supported_formats: [88, 121] }, []],
    [{ min_format: 94, max_format: 94 }, ['1.21.11']],
    [{ min_format: 94, max_format: [94, 0] }, []],
  ])('%j', (formats, versions) => {
    expect(versionsTaking(formats)).toEqual(versions)
  })

  const early = { directory: 'a', formats: [71, 121], min_format: 71, max_format: 121 }
  const late = { directory: 'b', min_format: 101, max_format: 121 }

  test.each([
    [[early], VERSIONS],
    [[early, { ...late, formats: [101, 121] }], VERSIONS],
    [[early, late], []],
    [[late], from('1.21.9')],
    [[{ ...late, formats: [101, 121] }], olderThan('1.21.9')],
    [[{ directory: 'a', formats: [71, 121] }], olderThan('1.21.9')],
    [[{ ...early, directory: 'a/b' }], []],
  ])('overlays %j', (entries, versions) => {
    expect(versionsTaking(DATA_FORMATS, entries)).toEqual(versions)
  })

  test.each([
    ['1.21.4', 0],
    ['1.21.5', 1],
    ['1.21.11', 1],
    ['26.1', 2],
  ])('%s reads overlay %i of a zip', (version, result) => {
    const entries = [early, { ...late, formats: [101, 121] }]
    const zip = zipSync({
      'pack.mcmeta': strToU8(JSON.stringify({ pack: { description: '', ...DATA_FORMATS }, overlays: { entries } })),
      'b/data/t/function/f.mcfunction': strToU8('return 2'),
      'a/data/t/function/f.mcfunction': strToU8('return 1'),
      'data/t/function/f.mcfunction': strToU8('return 0'),
    })
    expect(resultOf(load(version, zip), 'function t:f')).toBe(result)
  })

  test('a resource pack is judged by its own formats', () => {
    for (const version of VERSIONS) gameOf({}, version, { resourcepacks: [resourcePack({})] })
    expect(() => gameOf({}, '1.21', { resourcepacks: [datapack({})] })).toThrow(/does not support 1\.21/)
  })
})

test('lines are trimmed, and a backslash joins them, comments too', () => {
  const game = gameOf({ f: '  say a \\\r\n   b\\\n c  \n\n# note \\\nsay hidden\n\tsay d\n' })
  game.run('function t:f')
  expect(said(game)).toEqual(['a bc', 'd'])
})

test.each([
  ['/say a', /Unknown word/],
  ['\ufeffsay a', /Unknown word/],
  ['say a \\\n', /continuation at end of file/],
  ['$say a', /No variables/],
  ['$say $(a-b) $(c)', /Invalid macro variable/],
  ['$say $(a', /Invalid macro variable/],
  ['function t:missing', /Unknown function t:missing/],
  ['function t:macro', /needs arguments/],
  ['execute if function t:macro run say a', /needs arguments/],
  ['schedule function t:macro 1t', /needs arguments/],
])('a function with %j does not load', (line, reason) => {
  const create = () => gameOf({ macro: '$say $(a)', f: ['# first', line] })
  expect(create).toThrow('data/t/function/f.mcfunction:2')
  expect(create).toThrow(reason)
})

test('a line has at most 2,000,000 characters', () => {
  const line = (length: number) => `#${'a'.repeat(length - 1)}`
  gameOf({ f: line(2_000_000) })
  expect(() => gameOf({ f: line(2_000_001) })).toThrow(/too long/)
})

test.each([
  ['data/t/functions/f.mcfunction', '', /not a function/],
  ['data/t/function/F.mcfunction', '', /invalid path/],
  ['data\\t\\function\\f.mcfunction', '', /invalid path/],
  ['data/t/predicate/a.json', {}, /not a function/],
  ['data/t/tags/function/a.json', '{', /a\.json/],
  ['data/t/tags/function/a.json', { values: ['t:missing'] }, /required entry/],
  ['data/t/tags/function/a.json', { values: ['#t:a'] }, /contains itself/],
  ['data/t/tags/block/a.json', { values: ['resin_block'] }, /required entry/],
])('the file %s with %j does not load', (path, content, reason) => {
  expect(() => load('1.21', datapack({}, { [path]: content }))).toThrow(reason)
})

test.each([
  [false, ['second', 'b']],
  [true, ['b']],
])('a later pack replaces functions, and adds to tags unless replace is true (%s)', (replace, lines) => {
  const tag = { replace, values: ['t:b', { id: 't:missing', required: false }] }
  const later = datapack({ load: 'say second', b: 'say b' }, { 'data/minecraft/tags/function/load.json': tag })
  const game = load(NEW, datapack({ load: 'say first' }), later)
  game.tick()
  expect(said(game)).toEqual(lines)
})
