import { pageChecksum } from './checksum.js'
import { CONTINUED, FIRST, HEADER_SIZE, LAST } from './pages.js'

/** Fixed, so that the same audio gives the same bytes. */
const SERIAL = 0x53706563

const PAGE_BYTES = 8192

/** Lays the packets of one stream out in pages. */
export class OggWriter {
  private readonly pages: Buffer[] = []
  private segments: Buffer[] = []
  private size = 0
  private granule = -1
  private flags = FIRST

  /** `granule` is the stream's position after this packet. */
  add(packet: Buffer, granule: number): void {
    const fits = this.size < PAGE_BYTES && this.segments.length + Math.floor(packet.length / 255) < 255
    if (!fits && this.segments.length > 0) this.endPage()
    for (let at = 0; at <= packet.length; at += 255) {
      if (this.segments.length === 255) {
        this.endPage()
        this.flags = CONTINUED
      }
      const segment = packet.subarray(at, at + 255)
      this.segments.push(segment)
      this.size += segment.length
    }
    this.granule = granule
  }

  endPage(): void {
    const sizes = Uint8Array.from(this.segments, (segment) => segment.length)
    const page = Buffer.concat([Buffer.alloc(HEADER_SIZE), sizes, ...this.segments])
    page.write('OggS')
    page.writeUInt8(this.flags, 5)
    page.writeBigInt64LE(BigInt(this.granule), 6)
    page.writeUInt32LE(SERIAL, 14)
    page.writeUInt32LE(this.pages.length, 18)
    page.writeUInt8(sizes.length, 26)
    page.writeUInt32LE(pageChecksum(new DataView(page.buffer, page.byteOffset), 0, page.length), 22)
    this.pages.push(page)
    this.segments = []
    this.size = 0
    this.granule = -1
    this.flags = 0
  }

  finish(): Buffer {
    this.flags |= LAST
    this.endPage()
    return Buffer.concat(this.pages)
  }
}
