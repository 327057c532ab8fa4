const CHECKSUM_AT = 22

/** Eight tables of 256 entries, so that a step takes eight bytes. Table n is for a byte with n bytes after it. */
const TABLES = new Int32Array(8 * 256)
const entry = (table: number, byte: number): number => TABLES[(table << 8) | (byte & 0xff)] as number

for (let byte = 0; byte < 256; byte++) {
  let crc = byte << 24
  for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1
  TABLES[byte] = crc
}
for (let i = 256; i < TABLES.length; i++) {
  const shorter = TABLES[i - 256] as number
  TABLES[i] = (shorter << 8) ^ entry(0, shorter >>> 24)
}

const ZEROS = new DataView(new ArrayBuffer(4))

/** Ogg's CRC, which is not the zip's, of the page from `start` to `end`. Its own field counts as zero. */
export function pageChecksum(view: DataView, start: number, end: number): number {
  const head = update(0, view, start, start + CHECKSUM_AT)
  return update(update(head, ZEROS, 0, 4), view, start + CHECKSUM_AT + 4, end) >>> 0
}

function update(seed: number, view: DataView, start: number, end: number): number {
  let crc = seed
  let at = start
  for (; at + 8 <= end; at += 8) {
    const high = crc ^ view.getInt32(at)
    const low = view.getInt32(at + 4)
    crc = entry(3, low >>> 24) ^ entry(2, low >>> 16) ^ entry(1, low >>> 8) ^ entry(0, low)
    crc ^= entry(7, high >>> 24) ^ entry(6, high >>> 16) ^ entry(5, high >>> 8) ^ entry(4, high)
  }
  for (; at < end; at++) crc = (crc << 8) ^ entry(0, (crc >>> 24) ^ view.getUint8(at))
  return crc
}
