import { isUtf8 } from 'node:buffer'

export type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'utf32le' | 'utf32be' | 'windows1252'

/** The first bytes of a text that starts with a byte-order mark or, without one, with ASCII. Longest first. */
const STARTS: readonly [RegExp, Encoding][] = [
  [/^(fffe|..00)0000/, 'utf32le'],
  [/^0000(feff|00..)/, 'utf32be'],
  [/^(fffe|..00)/, 'utf16le'],
  [/^(feff|00..)/, 'utf16be'],
  [/^efbbbf/, 'utf8'],
]

function encodingOf(bytes: Buffer): Encoding {
  const start = bytes.toString('hex', 0, 4)
  return STARTS.find(([pattern]) => pattern.test(start))?.[1] ?? (isUtf8(bytes) ? 'utf8' : 'windows1252')
}

/** The text with its byte-order mark and line endings as they are, so that `encode` gives the same bytes back. */
export async function decode(bytes: Buffer): Promise<{ text: string; encoding: Encoding }> {
  const encoding = encodingOf(bytes)
  if (encoding === 'utf8') return { text: bytes.toString(), encoding }
  const { default: iconv } = await import('iconv-lite')
  return { text: iconv.decode(bytes, encoding, { stripBOM: false }), encoding }
}

export async function encode(text: string, encoding: Encoding): Promise<Buffer> {
  const { default: iconv } = await import('iconv-lite')
  return iconv.encode(text, encoding, { addBOM: false })
}

/** Without what editors add unseen: byte-order marks, carriage returns, and padding or Ctrl+Z at the end. */
export function cleanText(text: string): string {
  let end = text.length
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--
  return text
    .slice(0, end)
    .replace(/\r{1,2}\n|\r/g, '\n')
    .replace(/^\uFEFF+/gm, '')
}
