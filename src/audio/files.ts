import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs'
import { AudioError, empty, notAudio, tooLarge } from './faults.js'
import { MAX_FILE_MB } from './limits.js'

const MISSING = new AudioError('The file does not exist.', 'Check its name, or the link that leads to it.')
const FOLDER = notAudio('a folder or a device')

/** Refuses a file that is too large before reading any of it. */
export function readAudioFile(path: string): Buffer {
  let file: number | undefined
  try {
    // Without O_NONBLOCK, opening a named pipe waits for ever.
    file = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0))
    return readWhole(file)
  } catch (error) {
    throw error instanceof AudioError ? error : unreadable((error as NodeJS.ErrnoException).code)
  } finally {
    if (file !== undefined) closeSync(file)
  }
}

function readWhole(file: number): Buffer {
  const stats = fstatSync(file)
  if (!stats.isFile()) throw FOLDER
  if (stats.size === 0) throw empty()
  if (stats.size > MAX_FILE_MB * 1e6) throw tooLarge(stats.size)
  const bytes = Buffer.allocUnsafeSlow(stats.size)
  let filled = 0
  while (filled < bytes.length) {
    const count = readSync(file, bytes, filled, bytes.length - filled, filled)
    if (count === 0) break
    filled += count
  }
  return bytes.subarray(0, filled)
}

function unreadable(code: string | undefined): AudioError {
  if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'ELOOP') return MISSING
  if (code === 'EISDIR') return FOLDER
  return new AudioError(
    `The file cannot be read (${code}).`,
    'Close any program that has it open, and check that you are allowed to read it.',
  )
}
