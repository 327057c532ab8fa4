import { describe, expect, test } from 'vitest'
import { commandFor } from '../../src/preview/page/logic/command.js'
import { openSnapshot } from '../../src/preview/page/logic/project.js'
import { CueStream } from '../../src/preview/page/logic/schedule.js'
import { snapshotOf } from '../../src/preview/snapshot.js'
import { specOf } from '../../src/project/spec-of.js'
import { build } from '../support/build.js'
import { start, VERSIONS } from '../support/play.js'

const built = await build({
  specs: {
    uno: { spec: 'tone;arriving;andare.uno', targets: '@a[distance=..30]' },
    exit: { spec: 'exit;0.33', loop: 3 },
  },
})
const project = openSnapshot(JSON.parse((await snapshotOf(built.project)).json))

describe.each(VERSIONS)('on %s, the copied command plays what the preview does', (version) => {
  test.each([
    [' Tone ;.5;\nAndare.Uno;', ''],
    ['uno', ''],
    ['uno', 'Bob'],
    ['exit', ''],
    ['exit;', '@a[distance=..30]'],
    ['tone;exit', '@a[name="Bob"]'],
  ])('%j for %j', (text, target) => {
    const spec = specOf(text, project)
    const { game, bob } = start(built, { version })
    game.run(commandFor(spec, target, project).text)
    game.tick(200)
    const previewed = new CueStream(spec).takeUntil(200).map(({ tick, event }) => [tick, event])
    expect(previewed).not.toEqual([])
    expect(bob.heard.map(({ tick, event }) => [tick - bob.heard[0].tick, event])).toEqual(previewed)
  })
})
