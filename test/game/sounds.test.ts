import { describe, expect, test } from 'vitest'
import { gameOf, NEW, resourcePack, resultOf } from './mini-packs.js'
import { checksum } from './packs/vorbis.js'

describe('playsound', () => {
  test('defaults to the executing player, at the position of the command', () => {
    const game = gameOf()
    const [ann, bob] = [game.join('Ann'), game.join('Bob')]
    game.tick(3)
    expect([resultOf(game, 'playsound a'), resultOf(game, 'execute as Ann run playsound a')]).toEqual(['fails', 1])
    expect(ann.heard).toEqual([
      { tick: 3, event: 'minecraft:a', category: 'master', pos: [0.5, 64.5, 0.5], volume: 1, pitch: 1, minVolume: 0 },
    ])
    expect(bob.heard).toEqual([])
  })

  test.each([
    ['16.0 0 0.0', [{ pos: [16, 0, 0], volume: 1 }]],
    ['16.1 0 0.0', []],
    ['16.0 0 0.0 .1 2', [{ volume: 0.1, pitch: 2 }]],
    ['32.0 0 0.0 2', [{ volume: 2 }]],
    ['33.0 0 0.0 2', []],
    ['33.0 0 0.0 2 1 0.5', [{ pos: [2, 0, 0], volume: 0.5 }]],
  ])('at %s', (rest, heard) => {
    const game = gameOf()
    const ann = game.join('Ann', { at: [0, 0, 0] })
    expect(resultOf(game, `playsound t:a voice @a ${rest}`)).toBe(heard.length || 'fails')
    expect(ann.heard).toMatchObject(heard)
  })

  test.each([
    ['1.21.4', 1],
    ['1.21.7', 'fails'],
  ])('into another dimension in %s gives %s', (version, result) => {
    const game = gameOf({}, version)
    game.join('Ann', { dimension: 'the_end' })
    expect(resultOf(game, 'playsound t:a voice @a')).toBe(result)
  })
})

test.each([
  ['', {}],
  [' voice', { category: 'voice' }],
  [' voice t:a', { category: 'voice', event: 't:a' }],
  [' * a', { event: 'minecraft:a' }],
])('stopsound @a%s', (rest, filter) => {
  const game = gameOf()
  const ann = game.join('Ann')
  expect([resultOf(game, `stopsound @a${rest}`), ann.stopped]).toEqual([1, [{ tick: 0, ...filter }]])
})

describe('sound events', () => {
  function page(body: Buffer, granule: number, serial = 1): Buffer {
    const bytes = Buffer.concat([Buffer.from('OggS'), Buffer.alloc(22), Buffer.of(1, body.length), body])
    bytes.writeBigInt64LE(BigInt(granule), 6)
    bytes.writeUInt32LE(serial, 14)
    bytes.writeUInt32LE(checksum(bytes), 22)
    return bytes
  }

  /** The pages of 1.5 s at 256 Hz, without audio. */
  function ogg({ codec = '\x01vorbis', channels = 2, serial = 1 } = {}): Buffer {
    const header = Buffer.concat([Buffer.from(codec), Buffer.of(0, 0, 0, 0, channels, 0, 1, 0, 0)])
    return Buffer.concat([page(header, 0, serial), page(Buffer.of(0), 384, serial)])
  }

  const packOf = (events: object, audio = ogg()) =>
    resourcePack({ 'assets/t/sounds.json': events, 'assets/t/sounds/a.ogg': audio })
  const load = (...resourcepacks: ReturnType<typeof packOf>[]) => gameOf({}, NEW, { resourcepacks })

  test('the checksum is the CRC-32 of Ogg', () => {
    expect(checksum(Buffer.from('123456789'))).toBe(0x89a1_897f)
  })

  test('give their files, through aliases too', () => {
    const game = load(
      packOf({
        a: { subtitle: 'key', sounds: [{ name: 't:a', volume: 0.5, attenuation_distance: 40 }] },
        alias: { sounds: [{ name: 't:a', type: 'event', volume: 0.5, attenuation_distance: 99 }] },
      }),
    )
    const file = { name: 't:a', pitch: 1, stream: false, attenuationDistance: 40, channels: 2, seconds: 1.5 }
    expect(game.sound('t:a')).toEqual([{ ...file, volume: 0.5, subtitle: 'key' }])
    expect(game.sound('t:alias')).toEqual([{ ...file, volume: 0.25 }])
    expect(game.sound('t:unknown')).toEqual([])
  })

  test.each([
    [false, ['t:a', 'minecraft:b']],
    [true, ['minecraft:b']],
  ])('with replace: %s a higher pack leaves %j', (replace, names) => {
    const game = load(packOf({ a: { sounds: ['t:a'] } }), packOf({ a: { replace, sounds: ['b'] } }))
    expect(game.sound('t:a').map(({ name }) => name)).toEqual(names)
  })

  test.each([
    { A: { sounds: ['t:a'] } },
    { a: { sounds: ['t:A'] } },
    { a: { sounds: ['t:missing'] } },
    { a: { sounds: [{ name: 't:a', volume: 0 }] } },
    { a: { sounds: [{ name: 't:a', attenuation_distance: 1.5 }] } },
    { a: { sounds: [{ name: 't:a', streamed: true }] } },
  ])('%j does not load', (events) => {
    expect(() => load(packOf(events))).toThrow(/assets\/t\/sounds\.json/)
  })

  test.each([
    ['does not start a Vorbis stream', ogg({ codec: 'OpusHead' })],
    ['has 6 channels', ogg({ channels: 6 })],
    ['more than one stream', Buffer.concat([ogg(), ogg({ serial: 2 })])],
    ['does not start an Ogg page', Buffer.concat([Buffer.from('ID3'), ogg()])],
    ['is damaged', ogg().subarray(0, -1)],
    ['is damaged', ogg().fill(9, 30, 31)],
    ['is empty', Buffer.of()],
  ])('audio is refused: %s', (fault, audio) => {
    expect(() => load(packOf({ a: { sounds: ['t:a'] } }, audio)).sound('t:a')).toThrow(fault)
  })
})
