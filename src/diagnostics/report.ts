import type { Diagnostic } from './diagnostic.js'
import { nearest } from './nearest.js'
import { placeOf, type Spot } from './source.js'

/** Of each severity. Nobody reads more, and a broken generated file could fill the memory with them. */
const MOST_DIAGNOSTICS = 10_000

/** Names compared in one run in search of nearest matches, so that the time stays linear in the size of a project. */
const MOST_COMPARISONS = 1_000_000

/** Text in a message: in quotes, and cut when it is long. */
export function quoted(text: string): string {
  return `"${text.length > 80 ? `${text.slice(0, 77).replace(/[\ud800-\udbff]$/, '')}...` : text}"`
}

/** `a, b or c`. */
export function listed(words: readonly string[], conjunction: 'and' | 'or'): string {
  return words.length < 2 ? words.join() : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`
}

function byPlace({ place: a }: Diagnostic, { place: b }: Diagnostic): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
}

/** Collects diagnostics while reading goes on. Its methods return undefined, so a reader can report and give up at once. */
export class Report {
  private readonly found = new Map<string, Diagnostic>()
  private readonly counts = { error: 0, warning: 0 }
  private comparisons = 0

  get errors(): number {
    return this.counts.error
  }

  /** In the order of their places. */
  get diagnostics(): Diagnostic[] {
    return [...this.found.values()].sort(byPlace)
  }

  error(spot: Spot, cause: string, remedy: string, related?: Spot): undefined {
    return this.add('error', spot, cause, remedy, related)
  }

  warning(spot: Spot, cause: string, remedy: string, related?: Spot): undefined {
    return this.add('warning', spot, cause, remedy, related)
  }

  /** Gives up on long lists once the run has compared too much. */
  nearest(word: string, candidates: readonly string[]): string | undefined {
    if (this.comparisons > MOST_COMPARISONS && candidates.length > 100) return undefined
    this.comparisons += candidates.length
    return nearest(word, candidates)
  }

  /** The start of a remedy: a question that ends in a space, or nothing when no candidate is close. */
  didYouMean(word: string, candidates: readonly string[]): string {
    const match = this.nearest(word, candidates)
    return match === undefined ? '' : `Did you mean ${match}? `
  }

  private add(severity: Diagnostic['severity'], spot: Spot, cause: string, remedy: string, related?: Spot): undefined {
    // What a YAML alias repeats is reported once.
    const key = `${spot.source.path}:${spot.offset}:${cause}`
    if (this.found.has(key) || ++this.counts[severity] > MOST_DIAGNOSTICS) return
    const last = this.counts[severity] === MOST_DIAGNOSTICS ? ` Any further ${severity}s are not listed.` : ''
    const diagnostic = { severity, place: placeOf(spot), cause, remedy: remedy + last }
    this.found.set(key, related ? { ...diagnostic, related: [placeOf(related)] } : diagnostic)
  }
}
