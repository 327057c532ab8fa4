import { TICK_MS } from '../soundspec/time.js'
import { asBuffer } from './bytes.js'
import type { Clip } from './clip.js'
import { vorbisRecording } from './decode/vorbis.js'
import { wavHeader } from './decode/wav-chunks.js'
import { AudioError } from './faults.js'
import { MAX_RENDER_MINUTES } from './limits.js'
import { measureVorbisFile } from './ogg/vorbis.js'
import { addInto, type Block, framesIn } from './pcm/audio.js'
import { withChannels } from './pcm/channels.js'
import { withRate } from './pcm/resample.js'

interface Part {
  clip: Clip
  tick: number
  volume: number
  pitch: number
}

const RATE = 44_100
const FRAMES_A_TICK = (RATE * TICK_MS) / 1000
const FRAME_BYTES = 4

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value))

/**
 * The parts mixed, as 16-bit stereo. It lasts `ticks`, or until the last clip has rung out. As in the game, pitch is
 * speed, from 0.5 to 2, and a volume above 1 is no louder. Throws an `AudioError` when it would be too long.
 */
export async function renderWav(parts: readonly Part[], ticks: number): Promise<Uint8Array> {
  const played = parts.map((part) => ({ ...part, pitch: clamp(part.pitch, 0.5, 2), volume: clamp(part.volume, 0, 1) }))
  const endMs = played.reduce(
    (end, { clip, tick, pitch }) => Math.max(end, tick * TICK_MS + clip.lengthMs / pitch),
    ticks * TICK_MS,
  )
  if (endMs > MAX_RENDER_MINUTES * 60_000) {
    throw new AudioError(
      `This would be ${Math.ceil(endMs / 60_000)} minutes of audio, and the limit for a WAV file is ${MAX_RENDER_MINUTES}.`,
      'Render a shorter part of the spec.',
    )
  }
  const mix = [0, 1].map(() => new Float32Array(Math.round((endMs * RATE) / 1000)))
  for (const alike of groupAlike(played)) await mixIn(mix, alike)
  return wavOf(mix)
}

/** Those with one clip and pitch, such as the rounds of a loop, are decoded once. */
function groupAlike(parts: readonly Part[]): Part[][] {
  const groups = new Map<Clip, Map<number, Part[]>>()
  for (const part of parts) {
    const byPitch = groups.get(part.clip) ?? new Map<number, Part[]>()
    const alike = byPitch.get(part.pitch) ?? []
    alike.push(part)
    groups.set(part.clip, byPitch.set(part.pitch, alike))
  }
  return [...groups.values()].flatMap((byPitch) => [...byPitch.values()])
}

async function mixIn(mix: Block, alike: readonly Part[]): Promise<void> {
  const { clip, pitch } = alike[0] as Part
  const recording = vorbisRecording(measureVorbisFile(asBuffer(clip.read())))
  const audio = withChannels(withRate({ ...recording, rate: recording.rate * pitch }, RATE), 2)
  let at = 0
  for await (const block of audio.blocks()) {
    for (const { tick, volume } of alike) {
      for (const [channel, sum] of mix.entries()) {
        addInto(sum.subarray(tick * FRAMES_A_TICK + at), block[channel] as Float32Array, volume)
      }
    }
    at += framesIn(block)
  }
}

function wavOf(mix: Block): Buffer {
  const format = Buffer.alloc(16)
  format.writeUInt16LE(1, 0)
  format.writeUInt16LE(mix.length, 2)
  format.writeUInt32LE(RATE, 4)
  format.writeUInt32LE(RATE * FRAME_BYTES, 8)
  format.writeUInt16LE(FRAME_BYTES, 12)
  format.writeUInt16LE(16, 14)
  const size = framesIn(mix) * FRAME_BYTES
  const header = wavHeader(format, size)
  const file = Buffer.alloc(header.length + size)
  header.copy(file)
  const data = new DataView(file.buffer, file.byteOffset + header.length, size)
  for (const [channel, samples] of mix.entries()) {
    for (let i = 0; i < samples.length; i++) {
      data.setInt16(i * FRAME_BYTES + channel * 2, Math.round(clamp(samples[i] as number, -1, 1) * 32_767), true)
    }
  }
  return file
}
