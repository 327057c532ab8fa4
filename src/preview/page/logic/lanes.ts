import type { Display } from '../../../soundspec/sound.js'
import { msToTick, TICK_MS } from '../../../soundspec/time.js'
import { type Cue, cuesOf, type Placed, type Timeline } from '../../../soundspec/timeline.js'
import { textEnd } from './schedule.js'

/** A box on the timeline, in ticks. */
export interface Bar {
  start: number
  end: number
  /** It has no length: it takes the room that its label needs, up to the next bar. */
  moment: boolean
  /** Bars that overlap get different rows, from 0. */
  row: number
  /** With § codes. */
  label: string
  /** On the sound lane. */
  placed?: Placed
  /** On the sound lane: how long its audio is heard. */
  audioTicks?: number
}

export interface Lane {
  kind: 'sound' | Display | 'run'
  bars: Bar[]
}

/** One with no `end` becomes a moment. */
type Draft = Omit<Bar, 'row' | 'end' | 'moment'> & { end?: number }

function pack(drafts: Draft[], labelRoom: number): Bar[] {
  const rows: Bar[] = []
  return drafts.map((draft, index) => {
    const next = drafts.slice(index).find(({ start }) => start > draft.start)?.start ?? Number.POSITIVE_INFINITY
    const end = draft.end ?? Math.min(next, draft.start + labelRoom)
    // Starts are rounded to ticks and audio is not, so clips that follow each other may overlap by less than one.
    const free = rows.findIndex((last) => last.start < draft.start && last.end - draft.start < 1)
    const bar = { ...draft, end, moment: draft.end === undefined, row: free < 0 ? rows.length : free }
    rows[bar.row] = bar
    return bar
  })
}

function soundDraft(placed: Placed, rate: number): Draft {
  const start = msToTick(placed.startMs)
  const audioTicks = (placed.sound.audioMs ?? 0) / rate / TICK_MS
  const ticks = Math.max(audioTicks, placed.sound.lengthMs / TICK_MS)
  return { start, end: ticks > 0 ? start + ticks : undefined, label: placed.written, placed, audioTicks }
}

function textDrafts(cues: Cue[], display: Display, ticks: number): Draft[] {
  const lines = cues.filter((cue) => cue.text !== undefined && (cue.display ?? 'chat') === display)
  return lines.map((cue, index) => {
    const next = lines.slice(index).find(({ tick }) => tick > cue.tick)?.tick ?? Math.max(ticks, cue.until ?? 0)
    const end = Math.min(cue.until ?? textEnd(cue), next)
    return { start: cue.tick, end: end > cue.tick ? end : undefined, label: cue.text ?? '' }
  })
}

/** Lays out one round. `extent` is the number of ticks that it takes to show all of it. */
export function lanesOf(timeline: Timeline, rate: number): { lanes: Lane[]; extent: number } {
  const cues = cuesOf(timeline)
  const drafts: [Lane['kind'], Draft[]][] = [
    ['sound', timeline.sounds.map((placed) => soundDraft(placed, rate))],
    ['title', textDrafts(cues, 'title', timeline.ticks)],
    ['actionbar', textDrafts(cues, 'actionbar', timeline.ticks)],
    ['chat', textDrafts(cues, 'chat', timeline.ticks)],
    ['run', cues.flatMap(({ tick, run }) => (run === undefined ? [] : [{ start: tick, label: run }]))],
  ]
  const least = Math.max(timeline.ticks, 20)
  const lanes = drafts
    .filter(([, bars]) => bars.length > 0)
    .map(([kind, bars]) => ({ kind, bars: pack(bars, least / 4) }))
  return { lanes, extent: lanes.flatMap((lane) => lane.bars).reduce((most, bar) => Math.max(most, bar.end), least) }
}
