import { outlineOf, peaksOf } from '../logic/waveform.js'

/** Decoded audio is large: this is about 11 minutes of stereo. */
const KEPT_SAMPLES = 64_000_000
const PEAKS_A_SECOND = 200
const MOST_PEAKS = 3000

export interface LoadedClip {
  buffer: AudioBuffer
  /** Its waveform, as `outlineOf` draws it. */
  outline: string
}

async function download(id: string): Promise<LoadedClip> {
  const response = await fetch(`/audio/${id}.ogg`).catch(() => {
    throw new Error('The preview has stopped. Start it again with: soundspecs preview')
  })
  if (!response.ok) throw new Error(await response.text())
  const buffer = await new OfflineAudioContext(1, 1, 48_000).decodeAudioData(await response.arrayBuffer()).catch(() => {
    throw new Error('This browser could not decode the Ogg Vorbis audio. Try a current Firefox, Chrome or Edge.')
  })
  const channels = Array.from({ length: buffer.numberOfChannels }, (_, channel) => buffer.getChannelData(channel))
  const count = Math.min(Math.ceil(buffer.duration * PEAKS_A_SECOND), MOST_PEAKS)
  return { buffer, outline: outlineOf(peaksOf(channels, count)) }
}

/** Fetches and decodes clips, and keeps those used last. A failure is not kept, so the next use tries again. */
export class ClipStore {
  private readonly kept = new Map<string, { clip: Promise<LoadedClip>; samples: number }>()

  async load(id: string): Promise<LoadedClip> {
    const entry = this.kept.get(id) ?? { clip: download(id), samples: 0 }
    this.kept.delete(id)
    this.kept.set(id, entry)
    try {
      const clip = await entry.clip
      entry.samples = clip.buffer.length * clip.buffer.numberOfChannels
      this.dropOldest()
      return clip
    } catch (error) {
      this.kept.delete(id)
      throw error
    }
  }

  private dropOldest(): void {
    let total = 0
    for (const [id, { samples }] of [...this.kept].reverse()) {
      if (total > KEPT_SAMPLES) this.kept.delete(id)
      total += samples
    }
  }
}
