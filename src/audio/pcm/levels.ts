import { type Audio, framesIn } from './audio.js'

export const WINDOWS_A_SECOND = 200

/** A clip's level, window by window. */
export interface Levels {
  /** Frames in a window; the last may have fewer. */
  window: number
  frames: number
  peaks: number[]
  /** The sum of squares over all channels, weighted as the ear hears. */
  energies: number[]
}

export async function measureLevels(audio: Audio): Promise<Levels> {
  const window = Math.round(audio.rate / WINDOWS_A_SECOND)
  const filters = Array.from({ length: audio.channels }, () => earFilters(audio.rate))
  const levels: Levels = { window, frames: 0, peaks: [], energies: [] }
  for await (const block of audio.blocks()) {
    for (let at = 0; at < framesIn(block); ) {
      const index = Math.floor(levels.frames / window)
      const count = Math.min(framesIn(block) - at, window - (levels.frames % window))
      let peak = levels.peaks[index] ?? 0
      let energy = levels.energies[index] ?? 0
      for (const [channel, [shelf, highPass]] of filters.entries()) {
        const samples = block[channel] as Float32Array
        for (let i = at; i < at + count; i++) {
          const sample = samples[i] as number
          const heard = highPass.next(shelf.next(sample))
          peak = Math.max(peak, Math.abs(sample))
          energy += heard * heard
        }
      }
      levels.peaks[index] = peak
      levels.energies[index] = energy
      levels.frames += count
      at += count
    }
  }
  return levels
}

class Biquad {
  private readonly state = new Float64Array(2)

  constructor(
    private readonly b0: number,
    private readonly b1: number,
    private readonly b2: number,
    private readonly a1: number,
    private readonly a2: number,
  ) {}

  next(input: number): number {
    // The tiny constant keeps silence out of the subnormal numbers, which processors are slow at.
    const output = this.b0 * input + (this.state[0] as number) + 1e-20
    this.state[0] = this.b1 * input - this.a1 * output + (this.state[1] as number)
    this.state[1] = this.b2 * input - this.a2 * output
    return output
  }
}

/** The K-weighting of ITU-R BS.1770, whose two filters are given for 48 kHz, for any rate. */
function earFilters(rate: number): [Biquad, Biquad] {
  const poles = (hz: number, q: number): { k: number; kq: number; a0: number; a: [number, number] } => {
    const k = Math.tan((Math.PI * hz) / rate)
    const a0 = 1 + k / q + k * k
    return { k, kq: k / q, a0, a: [(2 * (k * k - 1)) / a0, (1 - k / q + k * k) / a0] }
  }
  const { k, kq, a0, a } = poles(1681.974450955533, 0.7071752369554196)
  const high = 10 ** (3.999843853973347 / 20)
  const band = high ** 0.4996667741545416 * kq
  return [
    new Biquad((high + band + k * k) / a0, (2 * (k * k - high)) / a0, (high - band + k * k) / a0, ...a),
    new Biquad(1, -2, 1, ...poles(38.13547087602444, 0.5003270373238773).a),
  ]
}
