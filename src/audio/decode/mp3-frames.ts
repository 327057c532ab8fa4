import { hasText } from '../bytes.js'
import { id3Size } from '../tags.js'

export interface Mp3Frame {
  start: number
  end: number
  rate: number
  channels: number
  samples: number
}

/** So that a large file of another kind is refused quickly. */
const FIRST_FRAME_WITHIN = 4e6

const RATES = [44_100, 48_000, 32_000]

/** In kbit/s, by the header's index from 1. */
const MPEG1_LAYER3 = [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320]
const MPEG1_LAYER2 = [32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384]
const MPEG2 = [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160]

/** The whole frames of an MP3 file. Tags and stray bytes between them are passed over. */
export function* mp3Frames(file: Buffer): Generator<Mp3Frame> {
  let previous: Mp3Frame | undefined
  for (let at = 0; at < (previous ? file.length : Math.min(file.length, FIRST_FRAME_WITHIN)); ) {
    const frame = frameAt(file, at)
    const follows = frame && previous?.end === at && sameFormat(previous, frame)
    if (frame && frame.end <= file.length && (follows || beginsRun(file, frame))) {
      yield frame
      previous = frame
      at = frame.end
    } else at += id3Size(file, at) || 1
  }
}

export function sameFormat(a: Mp3Frame, b: Mp3Frame): boolean {
  return a.rate === b.rate && a.channels === b.channels && a.samples === b.samples
}

/** Encoders begin a file with a silent frame that says how many follow: 0 if it does not say, nothing for other frames. */
export function announcedFrames(file: Buffer, { start, end, channels, rate }: Mp3Frame): number | undefined {
  const sideInfo = rate >= 32_000 ? (channels === 2 ? 32 : 17) : channels === 2 ? 17 : 9
  const at = start + 4 + sideInfo
  if (at + 12 > end || !(hasText(file, 'Xing', at) || hasText(file, 'Info', at))) return undefined
  return file.readUInt32BE(at + 4) & 1 ? file.readUInt32BE(at + 8) : 0
}

/** Any data has what looks like a header here and there, but not three of them each at the end of the last. */
function beginsRun(file: Buffer, first: Mp3Frame): boolean {
  const second = frameAt(file, first.end)
  if (!second || second.rate !== first.rate) return false
  return (first.start === 0 && second.end === file.length) || frameAt(file, second.end)?.rate === first.rate
}

function frameAt(file: Buffer, start: number): Mp3Frame | undefined {
  if (file[start] !== 0xff || start + 4 > file.length) return undefined
  const header = file.readUInt32BE(start)
  const field = (shift: number, bits: number): number => (header >>> shift) & ((1 << bits) - 1)
  const divisor = [4, undefined, 2, 1][field(19, 2)]
  const layer = 4 - field(17, 2)
  const kbps = (divisor !== 1 ? MPEG2 : layer === 3 ? MPEG1_LAYER3 : MPEG1_LAYER2)[field(12, 4) - 1]
  const fullRate = RATES[field(10, 2)]
  if (field(21, 3) !== 7 || (layer !== 2 && layer !== 3) || !divisor || !kbps || !fullRate) return undefined
  const rate = fullRate / divisor
  const samples = layer === 3 && divisor > 1 ? 576 : 1152
  const end = start + Math.floor((samples * kbps * 125) / rate) + field(9, 1)
  return { start, end, rate, channels: field(6, 2) === 3 ? 1 : 2, samples }
}
