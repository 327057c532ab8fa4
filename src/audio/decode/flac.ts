import { checkFormat, damaged, truncated } from '../faults.js'
import { bytesOf, type Packet, packetsOf } from '../ogg/packets.js'
import type { OggStream } from '../ogg/streams.js'
import { type Block, framesIn } from '../pcm/audio.js'
import { probe } from '../probe.js'
import { decodePieces, type Recording } from './recording.js'

/** "fLaC", then the block that gives the rate, the channels and the length. */
const INFO_SIZE = 42
const LAST_BLOCK = 0x80
const PIECE_SIZE = 4096
const LARGEST_FRAME = 2_200_000

const cutOrDamaged = (): Error => damaged('it is cut off, or a part of its sound cannot be decoded')

export function flacRecording(file: Buffer): Promise<Recording> {
  let at = 4
  for (let last = false; !last; ) {
    if (at + 4 > file.length) throw truncated()
    last = (file.readUInt8(at) & LAST_BLOCK) !== 0
    at += 4 + file.readUIntBE(at + 1, 3)
  }
  if (at > file.length) throw truncated()
  return recordingOf(file, () => piecesOf(file.subarray(at)))
}

export function oggFlacRecording(stream: OggStream): Promise<Recording> {
  const [header] = packetsOf(stream, 1)
  return recordingOf(bytesOf(header as Packet).subarray(9), function* () {
    for (const packet of packetsOf(stream, 1)) if (packet.source[packet.start] === 0xff) yield bytesOf(packet)
  })
}

async function recordingOf(start: Buffer, pieces: () => Iterable<Buffer>): Promise<Recording> {
  const format = await readFormat(start)
  async function* blocks(): AsyncGenerator<Block> {
    const codec = await (await import('@audio/decode-flac')).decoder()
    // The codec holds bytes back until they make a frame with the right checksum, and is silent if they never do.
    let held = 0
    let decoded = 0
    const counted = (result: { channelData: Block }, atEnd: boolean): { channelData: Block } => {
      const frames = framesIn(result.channelData)
      decoded += frames
      if (frames > 0) held = 0
      if (atEnd ? frames === 0 || decoded < format.frames : held > LARGEST_FRAME) throw cutOrDamaged()
      return result
    }
    const decode = (piece: Buffer): { channelData: Block } => {
      held += piece.length
      return counted(codec.decode(piece), false)
    }
    const flush = (): { channelData: Block } => counted(codec.flush(), true)
    yield* decodePieces({ decode, flush, free: () => codec.free() }, pieces(), format)
  }
  return { ...format, blocks }
}

/** Only the first block is read, so that a broken tag or picture after it does no harm. */
async function readFormat(start: Buffer): Promise<Omit<Recording, 'blocks'>> {
  if (start.length < INFO_SIZE) throw truncated()
  const info = Buffer.from(start.subarray(0, INFO_SIZE))
  info.writeUInt8(info.readUInt8(4) | LAST_BLOCK, 4)
  const { numberOfChannels: channels, sampleRate: rate, duration = 0 } = (await probe(info)) ?? {}
  if (channels === undefined || rate === undefined) throw damaged('its FLAC header cannot be read')
  checkFormat({ channels, rate })
  return { channels, rate, frames: Math.round(duration * rate) }
}

/** The codec overlooks a frame whose header is split between two pieces, so each piece ends where a frame may begin. */
function* piecesOf(frames: Buffer): Generator<Buffer> {
  for (let start = 0; start < frames.length; ) {
    let end = frames.indexOf(0xff, start + PIECE_SIZE)
    while (end >= 0 && ((frames[end + 1] ?? 0) & 0xfe) !== 0xf8) end = frames.indexOf(0xff, end + 1)
    if (end < 0) end = frames.length
    yield frames.subarray(start, end)
    start = end
  }
}
