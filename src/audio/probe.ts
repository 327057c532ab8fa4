import type { IFormat } from 'music-metadata'

/** Container, codec, channels and length as music-metadata reads them. It is given no file name to be misled by. */
export async function probe(bytes: Uint8Array): Promise<IFormat | undefined> {
  const { parseBuffer } = await import('music-metadata')
  try {
    return (await parseBuffer(bytes, undefined, { skipCovers: true, skipPostHeaders: true })).format
  } catch {
    return undefined
  }
}
