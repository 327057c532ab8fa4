import { expect, test } from 'vitest'
import { formatDiagnostics } from '../../src/diagnostics/format.js'
import { isSlip, nearest } from '../../src/diagnostics/nearest.js'
import { Report } from '../../src/diagnostics/report.js'
import { fileSpot } from '../../src/diagnostics/source.js'

function printed(text, offset, options) {
  const report = new Report()
  report.error({ source: { path: 'a.yml', text }, offset }, 'The cause.', 'The remedy.', fileSpot('b.ogg'))
  return formatDiagnostics(report.diagnostics, options)
}

test('a diagnostic shows its place, cause, source line and remedy', () => {
  expect(printed('tone:\n  lenght: 2\n', 8).split('\n')).toEqual([
    'a.yml:2:3: error: The cause.',
    '  2 |   lenght: 2',
    '    |   ^',
    '  See also b.ogg',
    '  The remedy.',
  ])
})

test('the caret allows for wide characters, and a long line is cut around it', () => {
  expect(printed('駅駅: x', 4)).toContain('| 駅駅: x\n    |       ^')
  const [, source, caret] = printed(`${'a'.repeat(500)}!${'b'.repeat(500)}`, 500).split('\n')
  expect(source.length).toBeLessThan(130)
  expect(source[caret.indexOf('^')]).toBe('!')
})

test('escape codes come only from the colour option', () => {
  expect(printed('a: \x1b[2J', 0)).not.toContain('\x1b')
  expect(printed('a', 0, { color: true })).toContain('\x1b[31merror')
})

test('a flood of errors is cut off, and says so', () => {
  const report = new Report()
  for (let index = 0; index < 12_000; index++) report.error(fileSpot('a.yml'), `Fault ${index}.`, 'Mend it.')
  expect(report.diagnostics).toHaveLength(10_000)
  expect(report.diagnostics.at(-1).remedy).toContain('not listed')
})

test.each([
  ['lenght', 'length'],
  ['TEXT', 'text'],
  ['txet', 'text'],
  ['station.andrae.uno', 'station.andare.uno'],
  ['volume', undefined],
  ['y', undefined],
])('the nearest to %s is %s', (word, match) => {
  expect(nearest(word, ['x', 'next', 'text', 'length', 'station.andare.due', 'station.andare.uno'])).toBe(match)
})

test.each([
  ['bel', 'bell', true],
  ['blel', 'bell', true],
  ['ball', 'bell', true],
  ['howl', 'growl', false],
  ['tone', 'zones', false],
])('%s is one slip from %s: %s', (a, b, expected) => expect(isSlip(a, b)).toBe(expected))
