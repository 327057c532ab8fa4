interface Note {
  hz: number
  startMs: number
  lengthMs: number
}

/** A struck bar: the higher partials are quieter and die sooner. */
const PARTIALS = [
  { ratio: 1, level: 0.32, decay: 3 },
  { ratio: 2, level: 0.1, decay: 5 },
  { ratio: 3.01, level: 0.05, decay: 8 },
  { ratio: 4.2, level: 0.02, decay: 12 },
]

const ATTACK_SECONDS = 0.004
const RELEASE_SECONDS = 0.03
const CEILING = 0.85

/** Bell-like tones as Ogg Vorbis, exactly as long as the last note's end. */
export async function synthOgg(
  notes: readonly Note[],
  { channels = 1, rate = 44_100 }: { channels?: 1 | 2; rate?: number } = {},
): Promise<Uint8Array> {
  const frameAt = (ms: number): number => Math.round((ms * rate) / 1000)
  const endOf = (note: Note): number => frameAt(note.startMs + note.lengthMs)
  const mix = new Float32Array(notes.reduce((end, note) => Math.max(end, endOf(note)), 0))
  if (mix.length === 0) throw new RangeError('synthOgg needs at least one note with a length.')
  for (const note of notes) strike(mix.subarray(frameAt(note.startMs), endOf(note)), note.hz, rate)
  const peak = mix.reduce((most, sample) => Math.max(most, Math.abs(sample)), CEILING)
  const samples = mix.map((sample) => (sample * CEILING) / peak)
  const { encodeVorbis } = await import('./encode.js')
  return encodeVorbis({ rate, channels, blocks: () => [Array.from({ length: channels }, () => samples)] })
}

function strike(into: Float32Array, hz: number, rate: number): void {
  for (const { ratio, level, decay } of PARTIALS) {
    if (hz * ratio >= rate / 2) continue
    const step = (2 * Math.PI * hz * ratio) / rate
    for (let i = 0; i < into.length; i++) {
      const edges = Math.min(1, i / rate / ATTACK_SECONDS, (into.length - i) / rate / RELEASE_SECONDS)
      into[i] = (into[i] as number) + level * edges * Math.exp((-decay * i) / into.length) * Math.sin(step * i)
    }
  }
}
