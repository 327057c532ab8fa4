import type { Spec } from '../../../project/model.js'
import type { Cue } from '../../../soundspec/timeline.js'
import { clipsOf, type PageProject } from '../logic/project.js'
import type { ClipStore } from './clips.js'
import { Playback } from './playback.js'

const STEP_MS = 16

export interface PlayerEvents {
  /** A cue fell due. `now` is later than its tick when playing began after it. */
  onCue(cue: Cue, now: number): void
  onTick(spec: Spec, tick: number): void
  /** It was stopped, or it ended. */
  onEnd(): void
}

/** Plays one spec at a time. */
export class Player {
  /** Made on first use: a browser allows sound only after a click or a key. */
  private context?: AudioContext
  private playback?: Playback
  private timer?: number
  /** Counts the stops, so that a spec that was stopped while its audio loaded does not start. */
  private stops = 0

  constructor(
    private readonly clips: ClipStore,
    private readonly events: PlayerEvents,
  ) {}

  /** Plays in place of what is playing, once all its audio is decoded. It rejects when some of that cannot be had. */
  async play(spec: Spec, project: PageProject, from: number): Promise<void> {
    this.halt()
    const { stops } = this
    this.context ??= new AudioContext()
    const variants = spec.timeline.sounds.map(async ({ sound: { event } }) => {
      const clips = await Promise.all(clipsOf(event, project).map((id) => this.clips.load(id)))
      return [event, clips.map((clip) => clip.buffer)] as const
    })
    const [buffers] = await Promise.all([Promise.all(variants), this.context.resume()])
    if (stops !== this.stops) return
    const playback = new Playback(this.context, { spec, from, buffers: new Map(buffers) })
    this.playback = playback
    this.timer = window.setInterval(() => this.step(playback), STEP_MS)
    this.step(playback)
  }

  stop(): void {
    this.halt()
    this.events.onEnd()
  }

  private halt(): void {
    this.stops++
    window.clearInterval(this.timer)
    this.playback?.stop()
    this.playback = undefined
  }

  private step(playback: Playback): void {
    const { due, over } = playback.advance()
    for (const cue of due) this.events.onCue(cue, playback.tick)
    if (over) this.stop()
    else this.events.onTick(playback.spec, playback.tick)
  }
}
