import type { ClipRequest } from './clip.js'
import { checkLength } from './faults.js'
import { identify } from './identify.js'
import { remux } from './ogg/remux.js'
import { join } from './pcm/join.js'
import { polish } from './pcm/polish.js'

/** Any file that we can read, as one whole Vorbis stream. It is encoded anew only when its samples must change. */
export async function convert(file: Buffer, request: Omit<ClipRequest, 'path'>): Promise<Buffer> {
  const { recordings, vorbis } = await identify(file)
  checkLength(recordings.reduce((seconds, { frames, rate }) => seconds + frames / rate, 0))
  const found = Math.max(1, ...recordings.map((recording) => recording.channels))
  const channels = request.mono || found === 1 ? 1 : 2
  const joined = join(recordings, channels)
  const mayClip = found > 2 || recordings.some((recording) => recording.unbounded)
  const needsLevels = request.trim || request.loudness !== undefined || mayClip
  const audio = needsLevels ? await polish(joined, request) : joined
  if (vorbis?.channels === channels && vorbis.start === 0 && audio === joined) {
    return vorbis.intact && vorbis.stream.file.length === file.length ? file : remux(vorbis)
  }
  const { encodeVorbis } = await import('./encode.js')
  return encodeVorbis(audio)
}
