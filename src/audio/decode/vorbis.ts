import { slices } from '../bytes.js'
import { remux } from '../ogg/remux.js'
import type { Vorbis } from '../ogg/vorbis.js'
import { cut } from '../pcm/audio.js'
import { decodePieces, type Recording } from './recording.js'

export function vorbisRecording(vorbis: Vorbis): Recording {
  const { rate, channels, start, frames } = vorbis
  async function* blocks(): AsyncGenerator<Float32Array[]> {
    const { decoder } = await import('@audio/decode-vorbis')
    // The decoder is right only on a lone stream that begins at zero.
    yield* decodePieces(await decoder(), slices(remux(vorbis), 8192), vorbis)
  }
  return { ...cut({ rate, channels, blocks }, start, start + frames), frames }
}
