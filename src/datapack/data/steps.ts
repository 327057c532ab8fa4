import { deliveryGain } from '../../minecraft/pack-link.js'
import { componentJson, decimal } from '../../minecraft/snbt.js'
import { toComponent } from '../../minecraft/text.js'
import type { Display, Sound } from '../../soundspec/sound.js'
import { msToTick, TICK_MS } from '../../soundspec/time.js'
import type { Timeline } from '../../soundspec/timeline.js'

/** For a clip of unknown length: longer than any spec, so that `stop` always silences it. */
const UNKNOWN_TICKS = 2_000_000

/** One thing that a playback does. The function `internal/step/<kind><shows>` does it, with the step as its arguments. */
export type Step = {
  kind: 'sound' | 'far' | 'silent' | 'subtitles' | 'run' | 'end'
  shows: '' | `_${Display}`
  /** Ticks from this step to the next. */
  wait: number
  /** The clip that is sounding after this step, and for how many ticks. */
  event?: string
  rings?: number
  /** A component as JSON. */
  text?: string
  /** For `far`: a thousandth of what the volume is multiplied by. */
  gain?: string
  run?: string
  /** For `subtitles`: when its first line starts, and how far into its tick the sound does, in milliseconds. */
  next?: number
  phase?: number
}

/** The steps of one round. The first entry stands for the step that was done last, so it has only the opening wait. */
export type Round = [{ wait: number }, ...Step[]]

export const END_STEP: Step = { kind: 'end', shows: '', wait: 0 }

/** Whether its clip may still sound when the next element starts. */
export function lingers(sound: Sound): boolean {
  return (
    sound.event !== undefined && (sound.audioMs === undefined ? sound.lengthMs === 0 : sound.audioMs > sound.lengthMs)
  )
}

function soundStep(sound: Sound): Pick<Step, 'kind' | 'gain'> {
  const gain = deliveryGain(sound.range)
  if (sound.event === undefined) return { kind: 'silent' }
  return gain > 1 ? { kind: 'far', gain: decimal(gain / 1000) } : { kind: 'sound' }
}

/** The steps of one sound, all on one tick: the sound with its text, then its subtitles, then its `run`. */
export function stepsOf(sound: Sound, text: string | undefined, startMs = 0): Step[] {
  const { event, subtitles, run } = sound
  const rings = Math.ceil((sound.audioMs ?? sound.lengthMs) / TICK_MS) || UNKNOWN_TICKS
  const common = { shows: '', wait: 0, ...(event !== undefined && { event, rings }) } as const
  const shown = text !== undefined && { shows: `_${sound.display}` as const, text: componentJson(toComponent(text)) }
  const steps: Step[] = [{ ...soundStep(sound), ...common, ...shown }]
  const phase = (startMs + TICK_MS / 2) % TICK_MS
  if (subtitles[0]) steps.push({ kind: 'subtitles', ...common, next: subtitles[0].startMs, phase })
  if (run !== undefined) steps.push({ kind: 'run', ...common, run })
  return steps
}

/** Lays steps out by their ticks, which must not decrease. */
export function roundAt(groups: readonly { tick: number; steps: Step[] }[], ticks: number): Round {
  const round: Round = [{ wait: 0 }]
  let now = 0
  for (const { tick, steps } of [...groups, { tick: ticks, steps: [END_STEP] }]) {
    ;(round.at(-1) as Step).wait = tick - now
    round.push(...steps)
    now = tick
  }
  return round
}

export function roundOf({ sounds, ticks }: Timeline): Round {
  const groups = sounds.map(({ sound, text, startMs }) => ({
    tick: msToTick(startMs),
    steps: stepsOf(sound, text, startMs),
  }))
  return roundAt(groups, ticks)
}
