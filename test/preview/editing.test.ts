import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { completionEdit, completionsAt, piecesOf, withSound } from '../../src/preview/page/logic/editing.js'
import { search } from '../../src/preview/page/logic/entries.js'
import { audioSourceOf, captionOf, clipsOf } from '../../src/preview/page/logic/project.js'
import { entries, project, spec } from './page-project.js'

const spellings = (found) => found.map(({ spelling }) => spelling)

/** `|` marks the caret. */
const offers = (marked) => completionsAt(marked.replace('|', ''), marked.indexOf('|'), entries)

function complete(marked) {
  const text = marked.replace('|', '')
  const edit = completionEdit(text, marked.indexOf('|'), offers(marked)[0])
  return text.slice(0, edit.start) + edit.text + text.slice(edit.end)
}

describe('search', () => {
  test.each([
    ['tone', ['tone', 'stone_bridge']],
    ['Stone Bridge', ['stone_bridge']],
    ['cafe pierre', ['stone_bridge']],
    ['minecraft:station', ['stone_bridge']],
    ['rings', ['tone']],
    ['2', ['platform.2']],
    ['.*', []],
  ])('%s finds %j', (query, expected) => {
    expect(spellings(search(entries.sounds, query))).toEqual(expected)
  })

  test('each listed spelling plays the sound that it stands for', () => {
    const played = entries.sounds.map(({ spelling }) => spec(`${spelling};`).timeline.sounds[0].sound.name)
    expect(played).toEqual([...project.catalog.sounds.keys()])
  })
})

describe('completion', () => {
  test.each([
    ['brid|', ['bridge', 'stone_bridge']],
    ['tone;brid|', ['stone_bridge']],
    ['tone;bel|', ['bell', 'block.bell.use']],
    ['tone;2|', []],
  ])('%s offers %j', (marked, expected) => {
    expect(spellings(offers(marked))).toEqual(expected)
  })

  test.each([
    ['ton|', 'tone;'],
    ['tone; ar|r ;3', 'tone; arriving ;3'],
    ['1;purr|', '1;entity.cat.purr;'],
    [' fore|', 'forever'],
  ])('%s becomes %s', (marked, expected) => {
    expect(complete(marked)).toBe(expected)
  })
})

test.each([
  ['', 'tone', 'tone'],
  ['tone;', 'arriving', 'tone;arriving'],
  ['', 'bell', 'bell;'],
  ['bridge', 'doors', 'tone;arriving;stone_bridge;doors'],
])('adding to "%s" the sound %s gives %s', (text, sound, expected) => {
  expect(withSound(text, sound, project)).toBe(expected)
})

describe('colouring', () => {
  test('tells sounds, silent names and faults apart', () => {
    const pieces = piecesOf('tone;2;tnoe;1,5', project).map(({ kind, text }) => `${kind} ${text}`)
    expect(pieces).toEqual(['sound tone', 'plain ;2;', 'silent tnoe', 'plain ;', 'fault 1,5'])
  })

  test('keeps every character of any text', () => {
    const parts = fc.oneof(fc.constantFrom('tone', 'bridge', ';', ' ', '-1', '99999'), fc.string({ unit: 'binary' }))
    const property = fc.property(fc.array(parts), (written) => {
      const pieces = piecesOf(written.join(''), project)
      expect(pieces.map(({ text }) => text).join('')).toBe(written.join(''))
    })
    fc.assert(property, { seed: 1 })
  })
})

describe('where audio comes from', () => {
  test.each([
    ['tone', 'shipped'],
    ['chime', 'shipped'],
    ['entity.cat.purr', 'vanilla'],
    ['horn', 'external'],
    ['doors', 'none'],
    ['tnoe', 'silent'],
  ])('%s is %s', (name, expected) => {
    expect(audioSourceOf(spec(name).timeline.sounds[0].sound, project)).toBe(expected)
  })

  test('a sound with the event of another has its clips and caption', () => {
    const { event } = spec('chime').timeline.sounds[0].sound
    expect([clipsOf(event, project), captionOf(event, project)]).toEqual([['tone'], 'Chime rings'])
  })
})
