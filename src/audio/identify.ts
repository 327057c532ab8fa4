import { hasText } from './bytes.js'
import { flacRecording, oggFlacRecording } from './decode/flac.js'
import { mp3Recordings } from './decode/mp3.js'
import { opusRecording } from './decode/opus.js'
import type { Recording } from './decode/recording.js'
import { vorbisRecording } from './decode/vorbis.js'
import { wavRecordings } from './decode/wav.js'
import { truncated, unknownContent, unsupported } from './faults.js'
import { refuseImpostor } from './impostors.js'
import { audioStreams, type OggStream } from './ogg/streams.js'
import { measureVorbis, type Vorbis } from './ogg/vorbis.js'
import { probe } from './probe.js'
import { withoutLeadingTags, withoutTrailingTags } from './tags.js'

interface Content {
  recordings: Recording[]
  /** When the audio is one Vorbis stream, which may not need encoding again. */
  vorbis?: Vorbis
}

/** How far into a file that begins with stray bytes an Ogg page is looked for. */
const STRAY_BYTES = 65_536

/** What a file holds, going by its bytes alone. */
export async function identify(file: Buffer): Promise<Content> {
  const bytes = withoutLeadingTags(file)
  if (bytes.length === 0) throw truncated()
  if (hasText(bytes, 'OggS')) return oggContent(bytes)
  if (hasText(bytes, 'fLaC')) return { recordings: [await flacRecording(withoutTrailingTags(bytes))] }
  if (['RIFF', 'RF64', 'BW64'].some((start) => hasText(bytes, start)) && hasText(bytes, 'WAVE', 8)) {
    return { recordings: wavRecordings(bytes) }
  }
  refuseImpostor(bytes)
  const { container, codec } = (await probe(bytes)) ?? {}
  if (container && container !== 'MPEG') throw unsupported(nameOf(container, codec))
  if (bytes.subarray(0, STRAY_BYTES).includes('OggS\0\x02')) return oggContent(bytes)
  const recordings = mp3Recordings(withoutTrailingTags(bytes))
  if (recordings.length === 0) throw unknownContent()
  return { recordings }
}

async function oggContent(file: Buffer): Promise<Content> {
  const streams = audioStreams(file)
  if (streams.length === 1 && streams[0]?.codec === 'vorbis') {
    const vorbis = measureVorbis(streams[0])
    return { recordings: [vorbisRecording(vorbis)], vorbis }
  }
  return { recordings: await Promise.all(streams.map(oggRecording)) }
}

async function oggRecording(stream: OggStream): Promise<Recording> {
  if (stream.codec === 'flac') return oggFlacRecording(stream)
  return stream.codec === 'opus' ? opusRecording(stream) : vorbisRecording(measureVorbis(stream))
}

/** The names by which people know music-metadata's containers. */
const CONTAINERS: [RegExp, string][] = [
  [/^ASF/, 'WMA'],
  [/^ADTS/, 'AAC'],
  [/webm/i, 'WebM'],
  [/matroska/i, 'Matroska'],
  [/M4[AB]|mp4|iso|3gp|dash|qt/i, 'M4A or MP4'],
]

function nameOf(container: string, codec: string | undefined): string {
  const name = CONTAINERS.find(([pattern]) => pattern.test(container))?.[1] ?? container
  const text = codec && codec !== name ? `${name} audio (${codec})` : `${name} audio`
  // Both names can come from the file itself, and go to a terminal.
  return text.replace(/[^ -~]/g, '').slice(0, 80)
}
