import { hasText } from '../bytes.js'
import { damaged, tooManyPieces, truncated, unsupported } from '../faults.js'
import { MAX_PARTS } from '../limits.js'
import { FIRST, LAST, type Page, readPages } from './pages.js'

const CODECS = { vorbis: '\x01vorbis', opus: 'OpusHead', flac: '\x7fFLAC' } as const

const OTHER_CODECS: Record<string, string> = {
  'Speex   ': 'Speex audio',
  '\x80theora': 'Theora video with no sound',
}

/** The pages of one recording in an Ogg file. */
export interface OggStream {
  codec: keyof typeof CODECS
  file: Buffer
  pages: Page[]
}

/** The audio of an Ogg file in playing order: of each group of streams that run side by side, the first that is audio. */
export function audioStreams(file: Buffer): OggStream[] {
  const groups = groupStreams(readPages(file))
  if (groups.length === 0) throw truncated()
  return groups.map((group) => {
    const stream = pickAudio(file, group)
    const ended = (stream.pages.at(-1) as Page).flags & LAST
    // The voice recorders of phones and browsers write Opus without marking its last page.
    if (!ended && stream.codec !== 'opus') throw truncated()
    return stream
  })
}

/** Streams that run side by side all begin before any of them goes on. A later beginning starts the next recording. */
function groupStreams(pages: readonly Page[]): Map<number, Page[]>[] {
  const groups: Map<number, Page[]>[] = []
  let opening = false
  for (const page of pages) {
    if (page.flags & FIRST) {
      if (!opening) groups.push(new Map())
      if (groups.length > MAX_PARTS) throw tooManyPieces()
      groups.at(-1)?.set(page.serial, [])
    }
    opening = (page.flags & FIRST) !== 0
    const stream = groups.at(-1)?.get(page.serial)
    if (!stream) throw damaged('its beginning is missing')
    stream.push(page)
  }
  return groups
}

function pickAudio(file: Buffer, group: Map<number, Page[]>): OggStream {
  let found = 'an Ogg stream of an unknown kind'
  for (const pages of group.values()) {
    const begins = (signature: string): boolean => hasText(file, signature, (pages[0] as Page).body)
    const codec = (Object.keys(CODECS) as OggStream['codec'][]).find((name) => begins(CODECS[name]))
    if (codec) return { codec, file, pages }
    found = Object.entries(OTHER_CODECS).find(([signature]) => begins(signature))?.[1] ?? found
  }
  throw unsupported(found)
}
