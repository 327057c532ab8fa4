import type { PackFile } from './files.js'

const PAGE_HEADER = 27
const CRC_AT = 22
const CRC_TABLE = Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24
  for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c1_1db7 : crc << 1
  return crc
})

/** The checksum of a page, in which its own four bytes count as zero. */
export function checksum(page: Uint8Array): number {
  const step = (crc: number, byte: number, at: number) =>
    (crc << 8) ^ (CRC_TABLE[(crc >>> 24) ^ (at >= CRC_AT && at < CRC_AT + 4 ? 0 : byte)] as number)
  return page.reduce(step, 0) >>> 0
}

/** Checks the pages and the first header as the client does. The audio itself is not decoded. */
export function inspectVorbis(file: PackFile): { channels: number; seconds: number } {
  const bytes = file.bytes()
  function check(holds: boolean, fault: string): void {
    if (!holds) throw new Error(`${file.name}: ${fault}`)
  }
  const pages: Buffer[] = []
  for (let at = 0; at < bytes.length; ) {
    check(bytes.toString('latin1', at, at + 4) === 'OggS', `byte ${at} does not start an Ogg page`)
    const body = at + PAGE_HEADER + (bytes[at + PAGE_HEADER - 1] ?? 0)
    const end = bytes.subarray(at + PAGE_HEADER, body).reduce((sum, size) => sum + size, body)
    const page = bytes.subarray(at, end)
    check(end <= bytes.length && page.readUInt32LE(CRC_AT) === checksum(page), `the page at byte ${at} is damaged`)
    pages.push(page)
    at = end
  }
  check(pages.length > 0, 'the file is empty')
  const [first, last] = [pages[0] as Buffer, pages.at(-1) as Buffer]
  const header = first.subarray(PAGE_HEADER + first.readUInt8(PAGE_HEADER - 1))
  check(header.toString('latin1', 0, 7) === '\x01vorbis', 'the first page does not start a Vorbis stream')
  check(new Set(pages.map((page) => page.readUInt32LE(14))).size === 1, 'it holds more than one stream')
  const channels = header.readUInt8(11)
  check(channels === 1 || channels === 2, `it has ${channels} channels`)
  return { channels, seconds: Number(last.readBigInt64LE(6)) / header.readUInt32LE(12) }
}
