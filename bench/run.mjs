// Usage: npm run bench [-- --rounds 5 --only clips|large|convert]. The method is in docs/performance.md.
import { spawnSync } from 'node:child_process'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import fs from 'fs-extra'
import { editText, makeClipProject, makeWavProject } from './inputs.mjs'
import { build, byHand, compare, ffmpeg } from './measure.mjs'

const { values } = parseArgs({ options: { rounds: { type: 'string', default: '5' }, only: { type: 'string' } } })
const rounds = Number(values.rounds)

function row(work, ours, baseline, { bar, goal, megabytes = Number.POSITIVE_INFINITY }) {
  const ratio = ours.seconds / baseline.seconds
  const verdict = ratio > bar || ours.megabytes > megabytes ? 'bar missed' : ratio > goal ? 'bar met' : 'goal met'
  const times = [ours, baseline].map(({ seconds }) => `${seconds.toFixed(2)} s`)
  const cells = [work, ...times, `${ratio.toFixed(2)}x`, `${bar}x`, `${goal}x`, `${Math.round(ours.megabytes)} MB`]
  console.log(`| ${[...cells, verdict].join(' | ')} |`)
  if (verdict === 'bar missed') process.exitCode = 1
}

function coldBuild(folder) {
  fs.removeSync(join(folder, 'cold'))
  return build(folder, '--no-cache', '--out', 'cold')
}

const SUITES = {
  async clips(folder) {
    makeClipProject(folder, 2_000)
    const { hand, cold, edited } = await compare(rounds, {
      hand: () => byHand(folder),
      cold: () => coldBuild(folder),
      edited: (round) => {
        editText(folder, round)
        return build(folder)
      },
    })
    row('2,000 clips, cold, against ogginfo and zip', cold, hand, { bar: 1, goal: 0.5 })
    row('The same after editing one line of text', edited, hand, { bar: 0.6, goal: 0.2 })
  },

  async large(folder) {
    makeClipProject(join(folder, 'small'), 2_000)
    makeClipProject(join(folder, 'large'), 20_000)
    const { small, large } = await compare(rounds, {
      small: () => coldBuild(join(folder, 'small')),
      large: () => coldBuild(join(folder, 'large')),
    })
    row('20,000 clips, cold, against 2,000', large, small, { bar: 12, goal: 10, megabytes: 500 })
  },

  async convert(folder) {
    const files = makeWavProject(folder, 200)
    const { ours, theirs } = await compare(rounds, {
      theirs: () => ffmpeg(files, join(folder, 'ffmpeg')),
      ours: () => coldBuild(folder),
    })
    row('200 WAV files, cold, against ffmpeg', ours, theirs, { bar: 2, goal: 1 })
  },
}

const missing = ['ffmpeg', 'ogginfo', 'zip'].filter((tool) => spawnSync(tool, ['-h']).error)
const suites = Object.keys(SUITES).filter((name) => name === (values.only ?? name))
if (missing.length > 0 || suites.length === 0 || !(rounds >= 1)) {
  console.error(
    missing.length > 0
      ? `The benchmark needs ${missing.join(', ')}. On Debian: apt-get install ffmpeg vorbis-tools zip`
      : `Give --rounds a number, and --only one of ${Object.keys(SUITES).join(', ')}.`,
  )
  process.exit(2)
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}, medians of ${rounds}\n`)
console.log('| Work | Time | Baseline | Ratio | Bar | Goal | Peak memory | Result |\n|---|---|---|---|---|---|---|---|')
for (const name of suites) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'soundspecs-bench-'))
  try {
    await SUITES[name](folder)
  } finally {
    fs.removeSync(folder)
  }
}
