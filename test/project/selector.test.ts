import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Report } from '../../src/diagnostics/report.js'
import { targets } from '../../src/project/shapes/selector.js'

function check(text) {
  const report = new Report()
  const value = targets.read({ kind: 'text', text, bare: false, source: { path: 'config.yml' } }, 'targets', { report })
  return { value, message: report.diagnostics.map(({ cause, remedy }) => `${cause} ${remedy}`).join() }
}

test.each([
  'Bob_1',
  '@a',
  '@s[]',
  '@e[type=player]',
  '@a[ distance = ..30 , tag=a, tag=!b, tag=]',
  '@p[x=-1.5,y=64,z=.5,dx=3,dy=3,dz=3,limit=2,sort=random]',
  '@a[gamemode=!creative,gamemode=!spectator,team=!,name="a, b]"]',
  '@a[scores={a=1..,b.c=-3..4},level=5,y_rotation=170..-170]',
  '@a[nbt={Inventory:[{id:"minecraft:book",Slot:0b}],UUID:[I;1,2,3,-4]}]',
  '@a[advancements={minecraft:story/root=true,a:b={c=false}},predicate=!a:b]',
])('%s is a target', (text) => expect(check(text)).toEqual({ value: text, message: '' }))

test.each([
  ['@x', /neither a selector/],
  ['@a [tag=a]', /neither a selector/],
  ['@a[tag=a', /neither a selector/],
  ['Bob and Alex', /neither a selector/],
  ['a_name_of_seventeen', /neither a selector/],
  ['@a[tag=a] run say hi', /neither a selector/],
  ['@a[tag=a] if entity @a[tag=b]', /wrong value/],
  ['@a[tag=a,\ntag=b]', /line break/],
  ['@a[distnace=..3]', /Did you mean distance\?/],
  ['@a[r=10]', /unknown option r/],
  ['@a[distance=-1..]', /distance=\.\.30/],
  ['@a[distance=5..2]', /wrong value/],
  ['@a[distance=..]', /wrong value/],
  ['@a[distance=!3]', /wrong value/],
  ['@a[x=~]', /wrong value/],
  ['@a[limit=0]', /wrong value/],
  ['@a[gamemode=1]', /wrong value/],
  ['@a[tag=a b]', /wrong value/],
  ['@a[scores={a=1.5}]', /wrong value/],
  ['@a[nbt={id:minecraft:book}]', /wrong value/],
  ['@a[name="a\\n"]', /wrong value/],
  ['@a[tag]', /name=value/],
  ['@a[limit=1,limit=2]', /twice/],
  ['@a[team=a,team=!b]', /twice/],
  ['@s[limit=1]', /@s does not take/],
  ['@a[type=player]', /@a does not take/],
])('%j is refused', (text, pattern) =>
  expect(check(text)).toEqual({ value: undefined, message: expect.stringMatching(pattern) }),
)

test('any text is either a target or has one fault', () => {
  const scrap = fc.constantFrom(...'{}[],=:!"\' .1a\\', 'nbt=', 'scores=', 'tag=', 'advancements=', 'true', '..')
  const property = fc.property(fc.array(scrap, { maxLength: 30 }), (scraps) => {
    const { value, message } = check(`@a[${scraps.join('')}]`)
    expect(value === undefined).toBe(message !== '')
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})
