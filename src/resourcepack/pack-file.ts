import { crc32 } from 'node:zlib'

/** A file of a pack. Large ones stay on disk until they are read. */
export interface PackFile {
  size: number
  crc32: number
  read(): Uint8Array
}

/** By path in the pack, with forward slashes. */
export type PackFiles = ReadonlyMap<string, PackFile>

export function fileOf(content: string | Uint8Array): PackFile {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content
  return { size: bytes.length, crc32: crc32(bytes), read: () => bytes }
}

export function jsonFile(value: unknown): PackFile {
  return fileOf(`${JSON.stringify(value, null, 2)}\n`)
}
