import type { Packet } from './packets.js'
import type { Page } from './pages.js'
import type { OggStream } from './streams.js'

/** Gives the samples that each packet in turn adds, or nothing for one that is not audio, which decoders pass over. */
export type SampleCounter = (packet: Packet) => number | undefined

interface Tally {
  /** Samples in each channel, without the padding of the last block. */
  frames: number
  /** Those on which a packet ends. */
  pages: Page[]
  allAudio: boolean
}

const LONGEST_BLOCK = 8192

/** Counts the samples in the packets, since the positions that a file states need not begin at zero, or be true. */
export function tallySamples(stream: OggStream, packets: Iterable<Packet>, samplesIn: SampleCounter): Tally {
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
  const offset = pages.length > 1 ? Math.max(0, (pages[0] as Page).granule - (totals[0] as number)) : 0
  const stated = (stream.pages.findLast((page) => page.granule >= 0)?.granule ?? 0) - offset
  // The stated end tells how much is padding. It is believed when it falls within the last page, or nearly.
  const believable = stated <= total && stated > Math.max(0, (totals.at(-2) ?? 0) - LONGEST_BLOCK)
  return { frames: believable ? stated : total, pages, allAudio }
}
