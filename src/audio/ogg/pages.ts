import { hasText } from '../bytes.js'
import { damaged, tooManyPieces, truncated } from '../faults.js'
import { MAX_OGG_PAGES } from '../limits.js'
import { pageChecksum } from './checksum.js'

export const HEADER_SIZE = 27
export const CONTINUED = 1
export const FIRST = 2
export const LAST = 4

/** Offsets are into the file. The sizes of the page's segments lie between its header and `body`. */
export interface Page {
  start: number
  body: number
  end: number
  flags: number
  /** The stream's position after the last packet that ends on this page, in samples; -1 when none does. */
  granule: number
  serial: number
  sequence: number
}

/** Every page of a file, checksums verified. Bytes between pages, such as tags, are passed over. */
export function readPages(file: Buffer): Page[] {
  const view = new DataView(file.buffer, file.byteOffset, file.length)
  const pages: Page[] = []
  for (let at = findPage(file, 0); at >= 0; ) {
    if (pages.length === MAX_OGG_PAGES) throw tooManyPieces()
    const page = readPage(view, at)
    pages.push(page)
    at = findPage(file, page.end)
  }
  return pages
}

function findPage(file: Buffer, from: number): number {
  return hasText(file, 'OggS', from) ? from : file.indexOf('OggS\0', from, 'latin1')
}

function readPage(view: DataView, start: number): Page {
  if (start + HEADER_SIZE > view.byteLength) throw truncated()
  const body = start + HEADER_SIZE + view.getUint8(start + 26)
  if (body > view.byteLength) throw truncated()
  let end = body
  for (let at = start + HEADER_SIZE; at < body; at++) end += view.getUint8(at)
  if (end > view.byteLength) throw truncated()
  if (view.getUint8(start + 4) !== 0 || view.getUint32(start + 22, true) !== pageChecksum(view, start, end)) {
    throw damaged('a part of it does not match its checksum')
  }
  return {
    start,
    body,
    end,
    flags: view.getUint8(start + 5),
    granule: view.getInt32(start + 10, true) * 2 ** 32 + view.getUint32(start + 6, true),
    serial: view.getUint32(start + 14, true),
    sequence: view.getUint32(start + 18, true),
  }
}
