import { crc32 } from 'node:zlib'
import type { AudioFault, Clip, ClipOptions, ClipRequest } from './clip.js'
import { faultOf } from './faults.js'
import { readAudioFile } from './files.js'
import { audioStreams, type OggStream } from './ogg/streams.js'
import { measureVorbis } from './ogg/vorbis.js'

export async function prepareClips(
  requests: readonly ClipRequest[],
  _options: ClipOptions,
): Promise<(Clip | AudioFault)[]> {
  return requests.map(({ path }) => {
    try {
      const bytes = readAudioFile(path)
      const { frames, rate, channels } = measureVorbis(audioStreams(bytes)[0] as OggStream)
      const lengthMs = Math.round((frames * 1000) / rate)
      const read = (): Uint8Array => readAudioFile(path)
      return { lengthMs, channels: channels as 1 | 2, size: bytes.length, crc32: crc32(bytes), read }
    } catch (error) {
      return faultOf(error)
    }
  })
}
