import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import fs from 'fs-extra'
import { pageChecksum } from '../dist/audio/ogg/checksum.js'
import { readPages } from '../dist/audio/ogg/pages.js'

const RECORDINGS = 40
const CLIPS_A_FOLDER = 100

/** A tone over noise, which compresses about as badly as speech. */
function record(seed, seconds, outputArgs) {
  const noise = `anoisesrc=seed=${seed}:color=pink:amplitude=0.2:sample_rate=44100:duration=${seconds}`
  const tone = `sine=frequency=${200 + seed * 7}:duration=${seconds}`
  const inputs = ['-f', 'lavfi', '-i', noise, '-f', 'lavfi', '-i', tone, '-filter_complex', 'amix']
  return execFileSync('ffmpeg', ['-v', 'error', ...inputs, ...outputArgs])
}

/** The same audio as a file of other bytes: encoding 20,000 recordings would take longer than the benchmark. */
function withSerial(recording, serial) {
  const file = Buffer.from(recording)
  const view = new DataView(file.buffer, file.byteOffset, file.length)
  for (const { start, end } of readPages(file)) {
    file.writeUInt32LE(serial, start + 14)
    file.writeUInt32LE(pageChecksum(view, start, end), start + 22)
  }
  return file
}

/** A project of `count` Ogg Vorbis clips of about 40 kB, with a line of text for each in one YAML file. */
export function makeClipProject(folder, count) {
  const recordings = Array.from({ length: RECORDINGS }, (_, index) =>
    record(index, 3.4 + index / RECORDINGS, ['-c:a', 'libvorbis', '-q:a', '4', '-bitexact', '-f', 'ogg', '-']),
  )
  const lines = []
  for (let index = 0; index < count; index++) {
    const name = [`line_${Math.floor(index / CLIPS_A_FOLDER)}`, `stop_${index}`]
    fs.outputFileSync(`${join(folder, 'sounds', ...name)}.ogg`, withSerial(recordings[index % RECORDINGS], index + 1))
    lines.push(`${name.join('.')}:\n  text: "§7Now arriving at §fstop ${index}§7. Mind the gap."\n`)
  }
  fs.outputFileSync(join(folder, 'sounds', 'text.yml'), lines.join(''))
  fs.outputFileSync(join(folder, 'config.yml'), 'specs:\n  tour: line_0.stop_0;0.5;line_0.stop_1\n')
}

/** Changes one line of text to something that it has not been before. */
export function editText(folder, round) {
  const path = join(folder, 'sounds', 'text.yml')
  fs.writeFileSync(path, fs.readFileSync(path, 'utf8').replace(/Mind the gap[^"]*/, `Mind the gap ${round}.`))
}

/** A project of `count` different WAV files, each 5 seconds of 16-bit stereo. Gives their paths. */
export function makeWavProject(folder, count) {
  fs.ensureDirSync(join(folder, 'sounds'))
  return Array.from({ length: count }, (_, index) => {
    const path = join(folder, 'sounds', `take_${index}.wav`)
    record(index, 5, ['-ac', '2', '-bitexact', path])
    return path
  })
}
