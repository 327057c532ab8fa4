import { hasText } from '../bytes.js'
import { damaged, truncated } from '../faults.js'

/** What programs that write to a pipe put in place of the size, which they cannot know. */
const UNKNOWN_SIZES = [0xffff_ffff, 0x7fff_ffff, 0x7fff_f000, 0x8000_0000]

interface WavChunks {
  format: Buffer
  data: Buffer
  /** The length that a compressed file states. */
  frames?: number
}

/** Reads RIFF, and RF64, which keeps its sizes in a chunk of their own. */
export function readWavChunks(file: Buffer): WavChunks {
  const chunks = new Map<string, Buffer>()
  let at = 12
  while (at + 8 <= file.length && !(chunks.has('fmt ') && chunks.has('data'))) {
    const name = file.toString('latin1', at, at + 4)
    const start = at + 8
    const size = name === 'data' ? dataSize(file, start, chunks.get('ds64')) : file.readUInt32LE(at + 4)
    if (start + size > file.length) throw truncated()
    if (['fmt ', 'data', 'fact', 'ds64'].includes(name)) chunks.set(name, file.subarray(start, start + size))
    at = start + size
    // A chunk of odd size is followed by a zero, which some programs forget.
    if (size % 2 === 1 && file[at] === 0) at++
  }
  const [format, data, fact] = ['fmt ', 'data', 'fact'].map((name) => chunks.get(name))
  if (!format || !data) throw truncated()
  if (format.length < 16) throw damaged('its WAV header cannot be read')
  return { format, data, frames: fact && fact.length >= 4 ? fact.readUInt32LE(0) : undefined }
}

function dataSize(file: Buffer, start: number, largeSizes: Buffer | undefined): number {
  const size = largeSizes && largeSizes.length >= 16 ? largeSizes.readUIntLE(8, 6) : file.readUInt32LE(start - 4)
  // A recorder that was stopped abruptly leaves a size of zero before all of its sound.
  const unfinished = size === 0 && !['LIST', 'id3 ', 'ID3 '].some((name) => hasText(file, name, start))
  return unfinished || UNKNOWN_SIZES.includes(size) ? file.length - start : size
}

/** The start of a WAV file, up to its samples. */
export function wavHeader(format: Buffer, dataSize: number): Buffer {
  const header = Buffer.concat([Buffer.from('RIFF....WAVEfmt ....'), format, Buffer.from('data....')])
  header.writeUInt32LE(header.length - 8 + dataSize, 4)
  header.writeUInt32LE(format.length, 16)
  header.writeUInt32LE(dataSize, header.length - 4)
  return header
}
