import fc from 'fast-check'
import { expect, test } from 'vitest'
import { resolveName, spellingsOf } from '../../src/soundspec/resolve.js'
import { buildTimeline, cuesOf } from '../../src/soundspec/timeline.js'

const sound = (name, properties = {}) => [
  name,
  { name, event: name, lengthMs: 0, appendNext: false, display: 'chat', subtitles: [], ...properties },
]
const BITS = 'minecraft:craftbnay.bits'
const catalog = {
  searchPath: ['craftbnay.bits', 'craftbnay.bits.station'],
  eventNamespace: 'soundspecs',
  sounds: new Map([
    sound(`${BITS}.tone`, { lengthMs: 1200 }),
    sound(`${BITS}.arriving`, { lengthMs: 900, text: '§7§lNow arriving:§r ', appendNext: true }),
    sound(`${BITS}.station.andare.uno`, { lengthMs: 1330, text: '§7Andare Station' }),
    sound(`${BITS}.end-of-line_exit`, { lengthMs: 2000, text: 'Please exit.' }),
    sound(`${BITS}.station.tone`),
    sound(`${BITS}.bell`),
    sound('minecraft:bell'),
    sound('minecraft:mute', { appendNext: true }),
    sound('minecraft:shipped', { event: 'soundspecs:shipped', audioMs: 10 }),
  ]),
}

const summary = (spec) =>
  cuesOf(buildTimeline(spec, catalog)).map(({ tick, sound: name, text }) => [
    tick,
    name.replace(`${BITS}.`, ''),
    ...(text ? [text] : []),
  ])

test.each([
  ['craftbnay.bits.station.andare.uno', [[0, 'station.andare.uno', '§7Andare Station']]],
  [
    'tone;arriving;andare.uno;end-of-line_exit',
    [
      [0, 'tone'],
      [24, 'arriving', '§7§lNow arriving:§r §7Andare Station'],
      [42, 'station.andare.uno'],
      [69, 'end-of-line_exit', 'Please exit.'],
    ],
  ],
  [
    'tone;3;minecraft:mob.creeper.say;2;minecraft:mob.creeper.death',
    [
      [0, 'tone'],
      [84, 'minecraft:mob.creeper.say'],
      [124, 'minecraft:mob.creeper.death'],
    ],
  ],
  ['3;4;5', []],
  ['0.1;0.2;tone', [[6, 'tone']]],
  [' ; .5 ;; 2. ; Tone ', [[50, 'tone']]],
  [
    '0.0244;x;0.0005;y',
    [
      [0, 'minecraft:x'],
      [1, 'minecraft:y'],
    ],
  ],
  [
    'arriving;2;tone',
    [
      [0, 'arriving', '§7§lNow arriving:§r '],
      [58, 'tone'],
    ],
  ],
  [
    'arriving;arriving;mute;andare.uno',
    [
      [0, 'arriving', `${'§7§lNow arriving:§r '.repeat(2)}§7Andare Station`],
      [18, 'arriving'],
      [36, 'minecraft:mute'],
      [36, 'station.andare.uno'],
    ],
  ],
  [
    'mute;end-of-line_exit',
    [
      [0, 'minecraft:mute'],
      [0, 'end-of-line_exit', 'Please exit.'],
    ],
  ],
])('%s', (spec, cues) => {
  expect(summary(spec)).toEqual(cues)
})

test.each([
  ['bell', 'minecraft:bell', 'minecraft:bell'],
  ['tone', `${BITS}.tone`, `${BITS}.tone`],
  ['minecraft:tone', 'minecraft:tone', 'minecraft:tone'],
  ['bits:bell', 'bits:bell', 'bits:bell'],
  ['soundspecs:shipped', 'minecraft:shipped', 'soundspecs:shipped'],
  ['mob.creeper.say', 'minecraft:mob.creeper.say', 'minecraft:entity.creeper.hurt'],
  ['mob.creeper.death', 'minecraft:mob.creeper.death', 'minecraft:entity.creeper.death'],
])('%s is the sound %s, with the event %s', (written, name, event) => {
  expect(resolveName(written, catalog).sound).toMatchObject({ name, event })
})

test('a spelling that leads to another sound is not among those of a sound', () => {
  expect(spellingsOf(catalog.sounds.get(`${BITS}.station.tone`), catalog)).toEqual([
    `${BITS}.station.tone`,
    'craftbnay.bits.station.tone',
    'station.tone',
  ])
})

test.each([
  ['tone;-1', 'negative', '-1'],
  ['1,5;tone', 'comma', '1,5'],
  ['tone; what? ', '"?"', 'what?'],
  ['a:b:c', 'namespace:name', 'a:b:c'],
  ['86400;0.001', '24 hours', '0.001'],
  [`${'0;'.repeat(256)}tone`, '257 elements', 'tone'],
  [`${';'.repeat(2048)}x`, '2049 characters', 'x'],
])('%#: a fault names its cause and its place', (spec, cause, place) => {
  const [fault, ...others] = buildTimeline(spec, catalog).faults
  expect([fault.cause, spec.slice(fault.start, fault.end), others]).toEqual([expect.stringContaining(cause), place, []])
})

test('rounding never builds up', () => {
  const property = fc.property(fc.array(fc.nat(99_999), { maxLength: 120 }), (delays) => {
    const spec = delays.map((ms) => `${Math.floor(ms / 1000)}.${String(ms % 1000).padStart(3, '0')};x`).join(';')
    const totals = delays.map((_, index) => delays.slice(0, index + 1).reduce((sum, ms) => sum + ms))
    expect(summary(spec).map(([tick]) => tick)).toEqual(totals.map((ms) => Math.round(ms / 50)))
  })
  fc.assert(property, { seed: 1 })
})

test('any text gives a timeline or faults that lie inside it', () => {
  const unit = fc.oneof(
    fc.constantFrom(...';;;. -,:09e/', '9'.repeat(400), 'tone'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  )
  const property = fc.property(fc.string({ unit, maxLength: 30 }), (spec) => {
    const { faults, ticks } = buildTimeline(spec, catalog)
    expect(Number.isInteger(ticks) && ticks >= 0 && ticks <= 24 * 72_000).toBe(true)
    expect(faults.filter(({ start, end }) => !(start >= 0 && start < end && end <= spec.length))).toEqual([])
  })
  fc.assert(property, { seed: 2, numRuns: 3000 })
})
