import { TICK_MS } from '../../../soundspec/time.js'

/** Numbers of ticks that are also round numbers of seconds, minutes or hours. */
const STEPS = [1, 2, 5, 10, 20, 40, 100, 200, 300, 600, 1200, 2400, 6000, 12_000, 36_000, 72_000, 216_000, 432_000]
const LEAST_GAP_PIXELS = 72

/** The ticks to mark on a ruler that shows `extent` ticks in `pixels`. */
export function rulerTicks(extent: number, pixels: number): number[] {
  const step = STEPS.find((ticks) => (ticks / extent) * pixels >= LEAST_GAP_PIXELS) ?? extent
  return Array.from({ length: Math.ceil(extent / step) }, (_, index) => index * step)
}

/** `1.25 s`, or from a minute on `1:05.5` and `2:00:00`. */
export function formatMs(ms: number): string {
  const seconds = (ms % 60_000) / 1000
  if (ms < 60_000) return `${seconds} s`
  const minutes = Math.floor(ms / 60_000)
  const twoDigits = (value: number) => (value < 10 ? `0${value}` : `${value}`)
  const before = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}`
  return `${before}:${twoDigits(seconds)}`
}

export function formatTicks(ticks: number): string {
  return formatMs(ticks * TICK_MS)
}
