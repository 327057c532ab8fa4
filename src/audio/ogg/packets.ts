import { damaged, truncated } from '../faults.js'
import { CONTINUED, HEADER_SIZE, type Page } from './pages.js'
import type { OggStream } from './streams.js'

/** Lies in `source` from `start` to `end`. Most packets are only counted, so no view is made of them. */
export interface Packet {
  source: Buffer
  start: number
  end: number
  /** The page on which it ends. */
  page: Page
}

export function bytesOf({ source, start, end }: Packet): Buffer {
  return source.subarray(start, end)
}

/**
 * The packets of a stream that begins with `headers` header packets. Pages may be missing only right after those,
 * which is how a recording of a broadcast looks.
 */
export function* packetsOf({ file, pages }: OggStream, headers: number): Generator<Packet> {
  let pieces: Buffer[] = []
  let count = 0
  let sequence = pages[0]?.sequence
  for (const page of pages) {
    const continued = (page.flags & CONTINUED) !== 0
    const follows = page.sequence === sequence && continued === pieces.length > 0
    if (!follows && (count !== headers || pieces.length > 0)) throw damaged('a part in the middle is missing')
    sequence = page.sequence + 1
    let headless = continued && !follows
    let start = page.body
    let end = start
    for (let at = page.start + HEADER_SIZE; at < page.body; at++) {
      const size = file[at] as number
      end += size
      if (size === 255) continue
      if (pieces.length > 0) {
        const source = Buffer.concat([...pieces, file.subarray(start, end)])
        pieces = []
        count++
        yield { source, start: 0, end: source.length, page }
      } else if (!headless) {
        count++
        yield { source: file, start, end, page }
      }
      headless = false
      start = end
    }
    if (start < end && !headless) pieces.push(file.subarray(start, end))
  }
  if (pieces.length > 0 || count < headers) throw truncated()
}
