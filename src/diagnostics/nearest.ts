import { distance } from 'fastest-levenshtein'

/** The candidate that the word is most likely a slip for, if any is close enough. Of equals, the first. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase()
  // Two swapped letters count as two changes, so even a word of four letters is allowed two.
  let limit = wanted.length < 4 ? 1 : Math.min(4, Math.max(2, Math.floor(wanted.length / 4)))
  let best: string | undefined
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > limit) continue
    const changes = distance(wanted, candidate.toLowerCase())
    if (changes > limit || changes >= Math.max(wanted.length, candidate.length)) continue
    best = candidate
    limit = changes - 1
  }
  return best
}

/** Whether two words differ by no more than one letter, or by two neighbours that are swapped. */
export function isSlip(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false
  if (distance(a, b) <= 1) return true
  const at = a.split('').findIndex((letter, index) => letter !== b[index])
  return a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b
}
