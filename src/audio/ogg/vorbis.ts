import { checkLength, noSamples } from '../faults.js'
import { bytesOf, type Packet, packetsOf } from './packets.js'
import { LAST, type Page } from './pages.js'
import type { OggStream } from './streams.js'
import { commentsAreWhole, readVorbisHeaders, type VorbisHeaders } from './vorbis-headers.js'

export const VORBIS_HEADERS = 3

export interface Vorbis extends VorbisHeaders {
  stream: OggStream
  headers: Buffer[]
  /** Samples in each channel. */
  frames: number
  /** The stream is the whole file, and every page of it is as the game wants it. */
  intact: boolean
}

/** Counts the samples in the packets, since the positions that a file states need not begin at zero or be true. */
export function measureVorbis(stream: OggStream): Vorbis {
  const packets = packetsOf(stream, VORBIS_HEADERS)
  const opening = Array.from({ length: VORBIS_HEADERS }, () => packets.next().value as Packet)
  const headers = opening.map(bytesOf)
  const format = readVorbisHeaders(headers)
  const samplesIn = sampleCounter(format)
  const counts = new Map<Page, number>()
  let counted = 0
  let allAudio = true
  for (const packet of packets) {
    const samples = samplesIn(packet)
    if (samples === undefined) allAudio = false
    counted += samples ?? 0
    counts.set(packet.page, counted)
  }
  const frames = playedFrames(stream, [...counts])
  if (frames <= 0) throw noSamples()
  checkLength(frames / format.rate)
  const intact =
    allAudio &&
    frames === stream.pages.at(-1)?.granule &&
    fillsFile(stream) &&
    headersStandApart(opening, counts) &&
    commentsAreWhole(headers[1] as Buffer) &&
    ascends([...counts.keys()])
  return { ...format, stream, headers, frames, intact }
}

/** Gives the samples that each packet in turn adds, or nothing for one that is not audio, which decoders pass over. */
export function sampleCounter({ blockSizes }: VorbisHeaders): (packet: Packet) => number | undefined {
  const modeMask = (1 << (32 - Math.clz32(blockSizes.length - 1))) - 1
  let previous = 0
  return ({ source, start, end }) => {
    const first = start < end ? (source[start] as number) : 1
    const size = first & 1 ? undefined : blockSizes[(first >> 1) & modeMask]
    if (size === undefined) return undefined
    const samples = previous === 0 ? 0 : (previous + size) / 4
    previous = size
    return samples
  }
}

/** The last block is padded, and the last page's position says by how much. */
function playedFrames({ pages }: OggStream, counts: readonly [Page, number][]): number {
  const [first, last] = [counts[0], counts.at(-1)]
  if (!first || !last) return 0
  const offset = first === last ? 0 : Math.max(0, first[0].granule - first[1])
  const end = (pages.at(-1) as Page).granule
  const stated = (end < 0 ? last[0].granule : end) - offset
  const earliest = (counts.at(-2)?.[1] ?? 0) - 8192
  return stated > Math.max(0, earliest) && stated <= last[1] ? stated : last[1]
}

function fillsFile({ file, pages }: OggStream): boolean {
  return pages.every((page, index) => {
    const isLast = index === pages.length - 1
    const inPlace = page.start === (pages[index - 1]?.end ?? 0) && page.sequence === index
    return inPlace && isLast === ((page.flags & LAST) !== 0) && (!isLast || page.end === file.length)
  })
}

function headersStandApart([identity, , setup]: readonly Packet[], audioPages: Map<Page, number>): boolean {
  return identity?.end === identity?.page.end && setup?.page.granule === 0 && !audioPages.has(setup.page)
}

function ascends(pages: readonly Page[]): boolean {
  return pages.every((page, index) => page.granule >= (pages[index - 1]?.granule ?? 0))
}
