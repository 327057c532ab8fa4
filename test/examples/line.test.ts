import { describe, expect, test } from 'vitest'
import { buildFolder, ROOT } from '../support/build.js'
import { heard, read, start, texts, VERSIONS } from '../support/play.js'

const built = await buildFolder(ROOT)

describe.each(VERSIONS)('the transit line on %s', (version) => {
  test('plays its last station on the ticks that the lengths of its audio give', () => {
    const { game, bob, call } = start(built, { version })
    call('spec/andare_uno')
    const zero = game.now + 1
    game.tick(120)
    expect(heard(bob, zero).map((line) => line.replace('soundspecs:craftbnay.bits.', ''))).toEqual([
      '0 tone',
      '24 arriving',
      '42 station.andare.uno',
      '69 end-of-line_exit',
    ])
    expect(read(bob, zero)).toEqual(['24 Now arriving: Andare Station', '69 Please exit.'])
    expect(bob.heard.map(({ event }) => game.sound(event)[0].seconds.toFixed(2))).toEqual([
      '1.20',
      '0.90',
      '1.33',
      '2.00',
    ])
  })

  test('announces each station to a rider, from end to end', () => {
    const { game, bob } = start(built, { version })
    const cart = game.summonCart(0.5, 64.0625, 0.5)
    bob.mount(cart)
    for (let x = 0.5; x < 172; x += 0.4) {
      cart.moveTo(x, 64.0625, 0.5)
      game.tick()
    }
    game.tick(120)
    expect(texts(bob)).toEqual([
      'Now arriving: Harbour',
      'Change here for the ferry.',
      'Now arriving: Market Square',
      'Now arriving: Andare Station',
      'Please exit.',
    ])
  })

  test('has an audio guide, and a last train that a bare command block announces', () => {
    const { game, bob, call } = start(built, { version })
    call('give/guide')
    bob.hold(bob.inventory[0])
    bob.use()
    game.tick()
    call('spec/last_train', null)
    game.tick(200)
    expect(texts(bob)).toEqual([expect.stringContaining('Red Line runs'), 'The last train leaves in one minute.'])
  })
})
