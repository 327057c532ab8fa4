import { type Audio, type Block, framesIn } from './audio.js'

/** A windowed sinc: this many zero crossings on each side, tabled for this many places between two samples. */
const CROSSINGS = 16
const PHASES = 1024
const BANDWIDTH = 0.95

export function withRate(audio: Audio, rate: number): Audio {
  if (audio.rate === rate) return audio
  return {
    rate,
    channels: audio.channels,
    async *blocks() {
      const resampler = new Resampler(audio.rate, rate, audio.channels)
      for await (const block of audio.blocks()) yield resampler.push(block)
      yield resampler.finish()
    },
  }
}

class Resampler {
  /** Input samples on each side that make one output sample. */
  private readonly reach: number
  private readonly kernels: Float32Array
  /** The input that is still needed. */
  private waiting: Block
  private dropped = 0
  private received = 0
  private produced = 0

  constructor(
    private readonly from: number,
    private readonly to: number,
    channels: number,
  ) {
    const cutoff = BANDWIDTH * Math.min(1, to / from)
    this.reach = Math.ceil(CROSSINGS / cutoff)
    this.kernels = sincKernels(this.reach, cutoff)
    this.waiting = Array.from({ length: channels }, () => new Float32Array(this.reach - 1))
  }

  push(block: Block): Block {
    this.received += framesIn(block)
    return this.produce(block, Math.floor(((this.received - this.reach) * this.to) / this.from))
  }

  finish(): Block {
    const silence = this.waiting.map(() => new Float32Array(this.reach + 1))
    return this.produce(silence, Math.round((this.received * this.to) / this.from))
  }

  private produce(block: Block, upTo: number): Block {
    const input = this.waiting.map((samples, channel) => joined(samples, block[channel] as Float32Array))
    const output = input.map((samples) => this.filter(samples, Math.max(0, upTo - this.produced)))
    this.produced += framesIn(output)
    const needed = Math.floor((this.produced * this.from) / this.to)
    this.waiting = input.map((samples) => samples.subarray(needed - this.dropped))
    this.dropped = needed
    return output
  }

  private filter(input: Float32Array, count: number): Float32Array {
    const { kernels, from, to, produced, dropped } = this
    const taps = 2 * this.reach
    const output = new Float32Array(count)
    for (let i = 0; i < count; i++) {
      const position = ((produced + i) * from) / to
      const whole = Math.floor(position)
      const first = (whole - dropped) | 0
      const kernel = (Math.round((position - whole) * PHASES) * taps) | 0
      let sum = 0
      for (let tap = 0; tap < taps; tap++) sum += (input[first + tap] as number) * (kernels[kernel + tap] as number)
      output[i] = sum
    }
    return output
  }
}

function sincKernels(reach: number, cutoff: number): Float32Array {
  const taps = 2 * reach
  return new Float32Array((PHASES + 1) * taps).map((_, index) => {
    const angle = Math.PI * ((index % taps) - (reach - 1) - Math.floor(index / taps) / PHASES)
    const blackman = 0.42 + 0.5 * Math.cos(angle / reach) + 0.08 * Math.cos((2 * angle) / reach)
    return angle === 0 ? cutoff : (blackman * Math.sin(cutoff * angle)) / angle
  })
}

function joined(first: Float32Array, second: Float32Array): Float32Array {
  const both = new Float32Array(first.length + second.length)
  both.set(first)
  both.set(second, first.length)
  return both
}
