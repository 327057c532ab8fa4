import fc from 'fast-check'
import { expect, test } from 'vitest'
import { buildTimeline, cuesOf } from '../../src/soundspec/timeline.js'
import { build } from '../support/build.js'
import { events, expectNothingPlaying, heard, read, start, texts } from '../support/play.js'

const functions = { done: 'tellraw @s {"text":"done"}' }

const specs = {
  first: 'long',
  second: { spec: 'exit;tone', category: 'music' },
  waiting: { spec: 'short', mode: 'queue' },
  thrice: { spec: 'tone;0.33', loop: 3, 'on-end': 'map:done' },
}
const built = await build({ specs }, { bed: { length: 0 } })

test('queue starts when all that is playing or queued has ended', () => {
  const { game, bob, playTo } = start(built)
  playTo('tone', '{mode:"queue"}')
  playTo('exit;1')
  playTo('tone;0.5', '{mode:"queue"}')
  playTo('waiting')
  const zero = game.now + 1
  game.tick(200)
  expect(heard(bob, zero)).toEqual(['0 tone', '0 exit', '60 tone', '94 short'])
})

test('interrupt silences and ends what was playing or queued', () => {
  const { game, bob, playTo } = start(built)
  playTo('exit;tone')
  playTo('waiting')
  const zero = game.now + 1
  game.tick(10)
  playTo('short', '{mode:"interrupt"}')
  game.tick(200)
  expect(heard(bob, zero)).toEqual(['0 exit', '10 short'])
  expect(events(bob.stopped)).toEqual(['exit'])
})

test('skip does nothing while something plays, and nobody is told', () => {
  const { game, bob, playTo, admin } = start(built)
  const ann = admin()
  expect(playTo('tone', '{mode:"skip"}').success).toBe(true)
  expect(playTo('exit', '{mode:"skip"}').success).toBe(false)
  game.tick(25)
  expect(playTo('short', '{mode:"skip"}').success).toBe(true)
  game.tick(5)
  expect(events(bob.heard)).toEqual(['tone', 'short'])
  expect(ann.read).toEqual([])
})

test('stop silences only the clips that are sounding, for that player alone', () => {
  const { game, bob, call, playTo } = start(built)
  const cat = game.join('Cat')
  playTo('short;exit;tone', '{category:"music"}', '@a')
  playTo('short;5;tone')
  playTo('bed;short;long')
  game.tick(10)
  call('stop')
  game.tick(100)
  expect(bob.stopped.map(({ event, category }) => `${category} ${event}`).sort()).toEqual([
    'music minecraft:exit',
    'voice minecraft:bed',
    'voice minecraft:long',
  ])
  expect(events(bob.heard)).not.toContain('tone')
  expect([events(cat.heard), cat.stopped]).toEqual([['short', 'exit', 'tone'], []])
  expectNothingPlaying(game)
})

test('stop also silences a slowed clip that outlasts its length', () => {
  const { game, bob, call, playTo } = start(built)
  playTo('short;tone;exit', '{pitch:0.5}')
  game.tick(30)
  call('stop')
  expect(events(bob.stopped).sort()).toEqual(['exit', 'tone'])
})

test('stop/<name> ends one named spec, however it was started, and a queued one moves up', () => {
  const { game, bob, call } = start(built)
  call('play {spec:"first"}')
  call('spec/second')
  call('spec/waiting')
  const zero = game.now + 1
  game.tick(5)
  call('stop/second')
  game.tick(75)
  call('stop/first')
  game.tick(100)
  expect(heard(bob, zero)).toEqual(['0 long', '0 exit', '80 short'])
  expect(events(bob.stopped)).toEqual(['exit', 'long'])
})

test('a player has at most 32 specs, and others in the same call still get theirs', () => {
  const { game, bob, playTo, admin } = start(built)
  const ann = admin()
  for (let count = 0; count < 32; count++) expect(playTo('tone', count % 2 ? '{mode:"queue"}' : '{}').result).toBe(1)
  expect(playTo('exit').success).toBe(false)
  expect(playTo('short', '{}', '@a').result).toBe(1)
  expect(texts(ann)).toEqual(Array(2).fill(expect.stringContaining('at most 32')))
  game.tick(500)
  expect(events(bob.heard)).toEqual(Array(32).fill('tone'))
})

test('a counted loop keeps its closing delay, and on-end runs once', () => {
  const { game, bob, call } = start(built, { functions })
  call('spec/thrice')
  const zero = game.now + 1
  game.tick(200)
  expect(heard(bob, zero)).toEqual(['0 tone', '31 tone', '62 tone'])
  expect(read(bob, zero)).toEqual(['93 done'])
  expectNothingPlaying(game)
})

test("a call's loop overrides that of the spec", () => {
  const count = (loop) => {
    const { game, bob, playTo } = start(built, { functions })
    playTo('thrice', `{loop:${loop}}`)
    game.tick(310)
    return bob.heard.length
  }
  expect(['false', '1', '2', 'true'].map(count)).toEqual([1, 1, 2, 10])
})

test('an endless loop does not drift, holds back a queue, and ends with stop', () => {
  const { game, bob, call, playTo } = start(built)
  playTo('0.1;short;0.2', '{loop:true}')
  playTo('tone', '{mode:"queue"}')
  const zero = game.now + 1
  game.tick(7000)
  call('stop')
  game.tick(50)
  expect(heard(bob, zero)).toEqual(Array.from({ length: 1000 }, (_, round) => `${round * 7 + 2} short`))
  expectNothingPlaying(game)
})

test('a logout ends a loop, without its on-end', () => {
  const { game, bob, call } = start(built, { functions })
  call('spec/thrice')
  game.tick(5)
  bob.leave()
  game.join('Bob')
  game.tick(200)
  expect([bob.heard.length, bob.read]).toEqual([1, []])
})

test('any mix of overlapping and queued specs keeps every cue on its tick', () => {
  const element = fc.constantFrom('short', 'short', 'bed', '0.1', '0.35', 'arriving')
  const play = fc.record({
    pause: fc.nat(6),
    spec: fc.array(element, { minLength: 1, maxLength: 5 }).map((elements) => `${elements.join(';')};`),
    queued: fc.boolean(),
  })
  const property = fc.property(fc.array(play, { maxLength: 30 }), (plays) => {
    const { game, bob, playTo } = start(built)
    const expected = []
    const queue = []
    let busyUntil = 0
    const begin = (spec, tick) => {
      const timeline = buildTimeline(spec, built.project.catalog)
      expected.push(...cuesOf(timeline).map((cue) => `${tick + cue.tick} ${cue.event.replace('minecraft:', '')}`))
      busyUntil = Math.max(busyUntil, tick + timeline.ticks)
    }
    const advance = (ticks) => {
      game.tick(ticks)
      while (queue.length > 0 && busyUntil <= game.now) begin(queue.shift(), busyUntil)
    }
    for (const { pause, spec, queued } of plays) {
      advance(pause)
      playTo(spec, queued ? '{mode:"queue"}' : '{}')
      if (queued && busyUntil > game.now) queue.push(spec)
      else begin(spec, game.now + 1)
    }
    while (busyUntil > game.now) advance(50)
    expect(heard(bob, 0).sort()).toEqual(expected.sort())
    expectNothingPlaying(game)
  })
  fc.assert(property, {
    seed: 3,
    numRuns: 40,
    examples: [[Array(30).fill({ pause: 1, spec: '0.35;short;1.5;bed', queued: false })]],
  })
})
