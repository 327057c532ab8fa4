import { crc32 } from 'node:zlib'
import { hasText } from './bytes.js'
import type { Clip } from './clip.js'
import { audioStreams } from './ogg/streams.js'
import { measureVorbis } from './ogg/vorbis.js'

export type Measures = Omit<Clip, 'read'>

/** The measures of a file that the game plays as it is. Nothing for any other; a broken Ogg file throws. */
export function measureClean(file: Buffer): Measures | undefined {
  const stream = hasText(file, 'OggS') ? audioStreams(file)[0] : undefined
  if (stream?.codec !== 'vorbis') return undefined
  const { intact, channels, frames, rate } = measureVorbis(stream)
  if (!intact || (channels !== 1 && channels !== 2)) return undefined
  return { lengthMs: Math.round((frames * 1000) / rate), channels, size: file.length, crc32: crc32(file) }
}

export function matches(bytes: Uint8Array, measures: Measures): boolean {
  return bytes.length === measures.size && crc32(bytes) === measures.crc32
}
