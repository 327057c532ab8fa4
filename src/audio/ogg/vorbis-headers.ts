import { hasText } from '../bytes.js'
import { checkFormat, damaged } from '../faults.js'

export interface VorbisHeaders {
  channels: number
  rate: number
  /** The block size of each mode. An audio packet begins with the number of its mode. */
  blockSizes: number[]
}

const MODE_BITS = 41

export function readVorbisHeaders([identity, comments, setup]: readonly Buffer[]): VorbisHeaders {
  const broken = (): Error => damaged('its Vorbis header cannot be read')
  if (!identity || identity.length < 30 || identity.readUInt32LE(7) !== 0 || !(identity.readUInt8(29) & 1))
    throw broken()
  if (!comments || !hasText(comments, '\x03vorbis') || !setup || !hasText(setup, '\x05vorbis')) throw broken()
  const short = 1 << (identity.readUInt8(28) & 15)
  const long = 1 << (identity.readUInt8(28) >> 4)
  const modes = longModes(setup)
  if (short < 64 || long < short || long > 8192 || modes.length === 0 || !hasText(setup, 'BCV', 8)) throw broken()
  const format = { channels: identity.readUInt8(11), rate: identity.readUInt32LE(12) }
  checkFormat(format)
  return { ...format, blockSizes: modes.map((isLong) => (isLong ? long : short)) }
}

/** Some tag editors leave counts and lengths that point past the header's end, and decoders then refuse the file. */
export function commentsAreWhole(comments: Buffer): boolean {
  const after = (at: number): number => (at + 4 <= comments.length ? at + 4 + comments.readUInt32LE(at) : Infinity)
  let at = after(7)
  if (at + 4 > comments.length) return false
  let left = comments.readUInt32LE(at)
  for (at += 4; left > 0 && at < comments.length; left--) at = after(at)
  return ((comments[at] ?? 0) & 1) === 1
}

/**
 * Whether each mode uses the long block. The modes end the setup header, so they are read from its end, which spares
 * parsing the codebooks: each is that flag, 32 zero bits and a mapping's number, and before them stands their count.
 */
function longModes(setup: Buffer): boolean[] {
  const bits = (from: number, count: number): number => {
    let value = 0
    for (let at = from + count - 1; at >= from; at--) value = value * 2 + (((setup[at >> 3] ?? 0) >> (at & 7)) & 1)
    return value
  }
  const lastByte = setup.findLastIndex((byte) => byte !== 0)
  const framingBit = lastByte * 8 + 31 - Math.clz32(setup.readUInt8(lastByte))
  const flags: boolean[] = []
  let modes: boolean[] = []
  for (let at = framingBit - MODE_BITS; at > 64 && flags.length < 64 && bits(at + 1, 32) === 0; at -= MODE_BITS) {
    flags.unshift(bits(at, 1) === 1)
    if (bits(at - 6, 6) + 1 === flags.length) modes = [...flags]
  }
  return modes
}
