/** The loudest sample of any channel in each of `count` equal slices. */
export function peaksOf(channels: readonly Float32Array[], count: number): number[] {
  return Array.from({ length: count }, (_, slice) => {
    let peak = 0
    for (const samples of channels) {
      const end = Math.ceil(((slice + 1) * samples.length) / count)
      for (let at = Math.floor((slice * samples.length) / count); at < end; at++) {
        peak = Math.max(peak, Math.abs(samples[at] ?? 0))
      }
    }
    return peak
  })
}

/** An SVG path in a box 1 wide, from -1 to 1. It fills that height, so that a quiet clip shows its shape too. */
export function outlineOf(peaks: readonly number[]): string {
  const loudest = Math.max(0.05, ...peaks)
  const edge = (sign: number) =>
    peaks.map(
      (peak, at) => `${((at + 0.5) / peaks.length).toFixed(5)},${(sign * Math.max(peak / loudest, 0.02)).toFixed(2)}`,
    )
  return `M0,0 ${edge(-1).join(' ')} 1,0 ${edge(1).reverse().join(' ')}Z`
}
