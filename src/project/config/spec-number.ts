import { gzipSync } from 'node:zlib'

/** The CRC-32 of the name, mod 2,000,000,000, plus 2. It stays the same when other specs come and go. */
export function defaultNumber(name: string): number {
  // A gzip stream ends with the CRC-32 and the size of its content. `zlib.crc32` needs Node 20.15.
  const gzip = gzipSync(name, { level: 0, memLevel: 1, chunkSize: 256 })
  return (gzip.readUInt32LE(gzip.length - 8) % 2_000_000_000) + 2
}
