export const TICK_MS = 50

/** Seconds as they are written in a soundspec: `3`, `0.25`, `.5`, `2.`. */
export function isDelay(text: string): boolean {
  return /^(\d+(\.\d*)?|\.\d+)$/.test(text)
}

/** Rounds a delay's text half up to milliseconds. It works on the digits, since 1.0005 has no exact binary form. */
export function secondsToMs(text: string): number {
  const [whole = '', fraction = ''] = text.split('.')
  return Number(whole) * 1000 + Math.floor((Number(fraction.padEnd(4, '0').slice(0, 4)) + 5) / 10)
}

export function msToTick(ms: number): number {
  return Math.floor((ms + TICK_MS / 2) / TICK_MS)
}
