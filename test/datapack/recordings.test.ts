import { join } from 'node:path'
import fs from 'fs-extra'
import { expect, test } from 'vitest'
import { buildFiles, ROOT } from '../support/build.js'
import { heard, start, VERSIONS } from '../support/play.js'

/** The name in the project, and the recording: each lasts 1.1 s. */
const RECORDINGS = {
  'Hey.ogg': 'mono.ogg',
  'platform a.OGG': 'opus.ogg',
  'Café.wav': 'pcm24.wav',
  'voices/intro.ogg': 'flac.ogg',
  'surround.ogg': 'six-channels.ogg',
  'song.mp3': 'art.mp3',
}
const files = Object.entries(RECORDINGS).map(([name, fixture]) => [
  `sounds/${name}`,
  fs.readFileSync(join(ROOT, 'test/fixtures/audio', fixture)),
])
const built = await buildFiles(Object.fromEntries(files))

test.each(VERSIONS)('a folder of mixed recordings with no YAML at all builds and plays on %s', (version) => {
  const { game, bob, call } = start(built, { version })
  const names = ['hey', 'platform_a', 'cafe', 'voices.intro', 'surround', 'song']
  call(`play {spec:"${names.join(';')}"}`)
  const zero = game.now + 1
  game.tick(150)
  expect(heard(bob, zero)).toEqual(names.map((name, index) => `${22 * index} soundspecs:${name}`))
  // The simulator throws for a file that the game's decoder would refuse.
  expect(bob.heard.map(({ event }) => game.sound(event)[0].seconds.toFixed(1))).toEqual(Array(6).fill('1.1'))
})
