import type { Reader } from './reader.js'

const BOUND = /(?:[\d-]|\.(?!\.))*/y
const TICKS_PER_UNIT = new Map([
  ['', 1],
  ['t', 1],
  ['s', 20],
  ['d', 24_000],
])

export interface Range {
  min: number
  max: number
}

export function readRange(reader: Reader, kind: 'asInt' | 'asDouble'): Range {
  const low = reader.match(BOUND)
  const high = reader.take('..') ? reader.match(BOUND) : low
  if (!low && !high) reader.reject('Expected a value or a range')
  const range = { min: low ? reader[kind](low) : -Infinity, max: high ? reader[kind](high) : Infinity }
  return range.min <= range.max ? range : reader.reject('The minimum is above the maximum')
}

export function inRange(range: Range, value: number | undefined): boolean {
  return value !== undefined && value >= range.min && value <= range.max
}

/** A time argument, in ticks. */
export function readTime(reader: Reader): number {
  const amount = Math.fround(reader.float())
  const unit = TICKS_PER_UNIT.get(reader.unquoted()) ?? reader.reject('Invalid time unit')
  const ticks = toInt(Math.round(Math.fround(amount * unit)))
  return ticks >= 0 ? ticks : reader.reject('The tick count must not be negative')
}

/** Java's cast to int: towards zero, and saturating. */
export function toInt(value: number): number {
  return Math.max(-0x8000_0000, Math.min(0x7fff_ffff, value)) | 0
}
