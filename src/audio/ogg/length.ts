import type { Packet } from './packets.js'
import type { Page } from './pages.js'
import type { OggStream } from './streams.js'

/** Gives the samples that each packet in turn adds, or nothing for one that is not audio, which decoders pass over. */
export type SampleCounter = (packet: Packet) => number | undefined

interface Tally {
  /** Samples before this one are only a run-up for the decoder, as in a clip cut out without encoding it anew. */
  start: number
  /** Samples from this one on are the padding of the last block. */
  end: number
  /** Those on which a packet ends. */
  pages: Page[]
  allAudio: boolean
}

const LONGEST_BLOCK = 8192

/**
 * Counts the samples in the packets, since the positions that a file states need not begin at zero, or be true.
 * `wobble` is by how much the position of a page may be too high in an ordinary file.
 */
export function tallySamples(
  stream: OggStream,
  packets: Iterable<Packet>,
  samplesIn: SampleCounter,
  wobble = 0,
): Tally {
  const pages: Page[] = []
  const totals: number[] = []
  let total = 0
  let allAudio = true
  for (const packet of packets) {
    const samples = samplesIn(packet)
    if (samples === undefined) allAudio = false
    total += samples ?? 0
    if (packet.page !== pages[pages.length - 1]) pages.push(packet.page)
    totals[pages.length - 1] = total
  }
  const drifts = pages.slice(0, -1).map((page, index) => page.granule - (totals[index] as number))
  const offset = offsetOf(drifts, wobble)
  const stated = (stream.pages.findLast((page) => page.granule >= 0)?.granule ?? 0) - offset
  const start = Math.max(0, -offset)
  // The stated end tells how much is padding. It is believed when it falls within the last page, or nearly.
  const believable = stated <= total && stated > Math.max(start, (totals.at(-2) ?? 0) - LONGEST_BLOCK)
  return believable ? { start, end: stated, pages, allAudio } : { start: 0, end: total, pages, allAudio }
}

/** The position of the first sample, from how far each page's position is ahead of the count. */
function offsetOf(drifts: readonly number[], wobble: number): number {
  const [first = 0] = drifts
  return first === wobble || drifts.includes(first - wobble) ? first - wobble : first
}
