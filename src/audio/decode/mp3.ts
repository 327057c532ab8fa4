import { checkLength, damaged, tooManyPieces } from '../faults.js'
import { MAX_PARTS } from '../limits.js'
import type { Block } from '../pcm/audio.js'
import { announcedFrames, type Mp3Frame, mp3Frames, sameFormat } from './mp3-frames.js'
import { decodePieces, type Recording } from './recording.js'

/** Frames of one format, as one encoder wrote them. */
interface Run {
  frames: Mp3Frame[]
  announced: number
}

const FRAMES_IN_PIECE = 16

/** None when the file holds no MP3 frames. */
export function mp3Recordings(file: Buffer): Recording[] {
  const runs: Run[] = []
  let seconds = 0
  for (const frame of mp3Frames(file)) {
    seconds += frame.samples / frame.rate
    checkLength(Math.floor(seconds))
    const announced = announcedFrames(file, frame)
    const run = runs.at(-1)
    if (run && announced === undefined && sameFormat(run.frames[0] as Mp3Frame, frame)) run.frames.push(frame)
    else if (runs.push({ frames: [frame], announced: announced ?? 0 }) > MAX_PARTS) throw tooManyPieces()
  }
  return runs.map((run) => recordingOf(file, run))
}

function recordingOf(file: Buffer, { frames, announced }: Run): Recording {
  // Encoders differ on whether the announcing frame counts, so one frame may be short.
  if (frames.length < announced) throw damaged('it is cut off, or a part of its sound is missing')
  const { rate, channels } = frames[0] as Mp3Frame
  function* pieces(): Generator<Buffer> {
    for (let at = 0; at < frames.length; at += FRAMES_IN_PIECE) {
      yield Buffer.concat(frames.slice(at, at + FRAMES_IN_PIECE).map(({ start, end }) => file.subarray(start, end)))
    }
  }
  async function* blocks(): AsyncGenerator<Block> {
    const { decoder } = await import('@audio/decode-mp3')
    yield* decodePieces(await decoder(), pieces(), { channels, frames: 0 })
  }
  // The length is known only once the decoder has dropped the encoder's padding.
  return { rate, channels, frames: 0, blocks }
}
