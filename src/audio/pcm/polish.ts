import { type Audio, cut, mapBlocks } from './audio.js'
import { type Levels, measureLevels } from './levels.js'
import { integratedLoudness } from './loudness.js'

const gainOf = (decibels: number): number => 10 ** (decibels / 20)

/** Encoding moves peaks a little, so they are kept below full scale. */
const CEILING = gainOf(-1.5)

/** Silence is below both of these, so that a quiet recording is not taken for it. */
const SILENCE = gainOf(-50)
const SILENCE_BELOW_PEAK = gainOf(-30)

/** A clip that never passes this is a pause made on purpose, and keeps its length. */
const NOTHING = gainOf(-70)

/** Trims and sets the loudness, as asked, and in any case turns the sound down if it would clip. */
export async function polish(source: Audio, { trim, loudness }: { trim: boolean; loudness?: number }): Promise<Audio> {
  const whole = await measureLevels(source)
  const peak = whole.peaks.reduce((most, value) => Math.max(most, value), 0)
  if (peak < NOTHING) return source
  const { audio, levels } = trim ? trimmed(source, whole, peak) : { audio: source, levels: whole }
  const measured = integratedLoudness(levels)
  const normalising = loudness !== undefined && measured !== undefined
  const unchanged = peak <= 1 ? 1 : CEILING / peak
  const gain = normalising ? Math.min(gainOf(loudness - measured), CEILING / peak) : unchanged
  return gain === 1 ? audio : mapBlocks(audio, (block) => block.map((samples) => scaled(samples, gain)))
}

function trimmed(audio: Audio, levels: Levels, peak: number): { audio: Audio; levels: Levels } {
  const threshold = Math.min(SILENCE, peak * SILENCE_BELOW_PEAK)
  const first = levels.peaks.findIndex((value) => value >= threshold)
  const last = levels.peaks.findLastIndex((value) => value >= threshold)
  const start = first * levels.window
  const end = Math.min(levels.frames, (last + 1) * levels.window)
  if (end - start === levels.frames) return { audio, levels }
  const [peaks, energies] = [levels.peaks.slice(first, last + 1), levels.energies.slice(first, last + 1)]
  return { audio: cut(audio, start, end), levels: { ...levels, frames: end - start, peaks, energies } }
}

function scaled(samples: Float32Array, gain: number): Float32Array {
  for (let i = 0; i < samples.length; i++) samples[i] = (samples[i] as number) * gain
  return samples
}
