import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import decodeVorbis from '@audio/decode-vorbis'
import { onTestFinished } from 'vitest'
import { convert } from '../../src/audio/convert.js'
import { faultOf } from '../../src/audio/faults.js'
import { measureClean } from '../../src/audio/measure.js'

export const FIXTURES = fileURLToPath(new URL('../fixtures/audio/', import.meta.url))
export const fixture = (name) => readFileSync(join(FIXTURES, name))
export const request = (path, options = {}) => ({ path, mono: false, trim: false, ...options })
export const concat = (...pieces) =>
  Buffer.concat(pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece, 'latin1') : piece)))

export function tempFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'soundspecs audio é-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes)
  return folder
}

/** Converts without a worker thread, which is quicker, and decodes the result. */
export async function converted(file, options = {}) {
  const bytes = await convert(file, request('', options))
  const { channelData, sampleRate } = await decodeVorbis(new Uint8Array(bytes))
  return { bytes, ...measureClean(bytes), samples: channelData, rate: sampleRate }
}

export const faultFrom = (file) => convert(file, request('')).then(() => undefined, faultOf)

/** The amplitude of one frequency. */
export function level(samples, rate, hz) {
  let [sin, cos] = [0, 0]
  for (const [i, sample] of samples.entries()) {
    sin += sample * Math.sin((2 * Math.PI * hz * i) / rate)
    cos += sample * Math.cos((2 * Math.PI * hz * i) / rate)
  }
  return (2 * Math.hypot(sin, cos)) / samples.length
}

export const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0)

export const sine = (hz, amplitude, seconds, rate = 22050) =>
  Array.from({ length: Math.round(seconds * rate) }, (_, i) => amplitude * Math.sin((2 * Math.PI * hz * i) / rate))

export const silence = (seconds, rate) => sine(0, 0, seconds, rate)

export function chunk(name, body, size = body.length) {
  const head = concat(name, '....')
  head.writeUInt32LE(size, 4)
  return concat(head, body, Buffer.alloc(body.length % 2))
}

export function wav(channels, options = {}) {
  const { rate = 22050, bits = 16, float = false, mask, before = '', after = '', dataSize } = options
  const width = Math.ceil(bits / 8)
  const data = Buffer.alloc(channels[0].length * channels.length * width)
  for (let i = 0; i < data.length / width; i++) {
    const sample = channels[i % channels.length][Math.floor(i / channels.length)]
    if (float) data[width === 4 ? 'writeFloatLE' : 'writeDoubleLE'](sample, i * width)
    else if (width === 1) data[i] = 128 + Math.round(sample * 127)
    else data.writeIntLE(Math.round(sample * (2 ** (width * 8 - 1) - 1)), i * width, width)
  }
  const codec = options.codec ?? (float ? 3 : 1)
  const format = Buffer.alloc(mask === undefined ? 16 : 40)
  format.writeUInt16LE(mask === undefined ? codec : 0xfffe, 0)
  format.writeUInt16LE(channels.length, 2)
  format.writeUInt32LE(rate, 4)
  format.writeUInt32LE(rate * channels.length * width, 8)
  format.writeUInt16LE(channels.length * width, 12)
  format.writeUInt16LE(bits, 14)
  if (mask !== undefined) {
    format.writeUInt16LE(22, 16)
    format.writeUInt32LE(mask, 20)
    format.writeUInt16LE(codec, 24)
  }
  return chunk('RIFF', concat('WAVE', chunk('fmt ', format), before, chunk('data', data, dataSize), after))
}

/** Copies of the pages of a well-formed Ogg file. */
export function pagesOf(file) {
  const pages = []
  for (let at = 0; at < file.length; at += pages.at(-1).length) {
    const sizes = file.subarray(at + 27, at + 27 + file[at + 26])
    pages.push(Buffer.from(file.subarray(at, at + 27 + sizes.reduce((sum, size) => sum + size + 1, 0))))
  }
  return pages
}

/** The pages as a file, each with a right checksum. Worked out bit by bit, and so apart from the compiler's tables. */
export function sealed(pages) {
  for (const page of pages) {
    page.writeUInt32LE(0, 22)
    let crc = 0
    for (const byte of page) {
      crc ^= byte << 24
      for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1
    }
    page.writeInt32LE(crc, 22)
  }
  return Buffer.concat(pages)
}

export function editPages(name, edit) {
  const pages = pagesOf(fixture(name))
  edit(pages)
  return sealed(pages)
}

export function shiftPositions(pages, samples) {
  for (const page of pages) page.writeBigInt64LE(page.readBigInt64LE(6) + BigInt(samples), 6)
}
