import { bytesOf, packetsOf } from './packets.js'
import { sampleCounter, VORBIS_HEADERS, type Vorbis } from './vorbis.js'
import { OggWriter } from './writer.js'

const NO_COMMENTS = Buffer.from('\x03vorbis\0\0\0\0\0\0\0\0\x01', 'latin1')

/** The same packets, and so the same sound, as a file of their own that begins at zero and has no tags. */
export function remux(vorbis: Vorbis): Buffer {
  const [identity, , setup] = vorbis.headers as [Buffer, Buffer, Buffer]
  const writer = new OggWriter()
  writer.add(identity, 0)
  writer.endPage()
  writer.add(NO_COMMENTS, 0)
  writer.add(setup, 0)
  writer.endPage()
  const samplesIn = sampleCounter(vorbis)
  const end = vorbis.start + vorbis.frames
  let index = 0
  let position = 0
  for (const packet of packetsOf(vorbis.stream, VORBIS_HEADERS)) {
    const samples = index++ < VORBIS_HEADERS ? undefined : samplesIn(packet)
    if (samples === undefined) continue
    const isLast = position + samples >= end
    // Decoders find the padding by comparing the last page's position with that of the page before it.
    if (isLast && position > 0) writer.endPage()
    position += samples
    writer.add(bytesOf(packet), Math.min(position, end))
    if (isLast) break
  }
  return writer.finish()
}
