import fc from 'fast-check'
import { expect, test } from 'vitest'
import { plainText, toRuns } from '../../src/minecraft/text.js'

test.each([
  ['plain', [{ text: 'plain' }]],
  [
    '§la§cb',
    [
      { text: 'a', bold: true },
      { text: 'b', color: 'red' },
    ],
  ],
  ['§C§O§na§rb', [{ text: 'a', color: 'red', italic: true, underlined: true }, { text: 'b' }]],
  ['§k§ma', [{ text: 'a', obfuscated: true, strikethrough: true }]],
  ['§l§x§f§f§8§0§0§aa', [{ text: 'a', color: '#FF800A' }]],
  ['§x§f§fa', [{ text: 'a', color: 'white' }]],
  ['a§zb§', [{ text: 'a' }, { text: 'b' }]],
  ['§§a', [{ text: 'a' }]],
  ['§🚉a', [{ text: 'a' }]],
])('%s', (text, runs) => {
  expect(toRuns(text)).toEqual(runs)
})

test('any text gives runs with no code left in them, and loses nothing else', () => {
  const unit = fc.oneof(fc.constantFrom(...'§§§x0aFlr\n'), fc.string({ unit: 'binary', maxLength: 1 }))
  const property = fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
    expect(plainText(text)).toBe(text.replace(/§.?/gsu, ''))
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})
