import type { Place } from './diagnostic.js'

/** A file of a project. Its text has `\n` for every line ending, and is absent when the file is not text. */
export interface Source {
  path: string
  text?: string
}

/** A place that is cheap to keep: its line and column are worked out only when it is reported. */
export interface Spot {
  source: Source
  offset?: number
}

/** A file saved as one endless line is not repeated in every diagnostic. */
const LONGEST_LINE = 2_500

const lineStartsOf = new WeakMap<Source, number[]>()

export function fileSpot(path: string): Spot {
  return { source: { path } }
}

function lineStarts(source: Source, text: string): number[] {
  const known = lineStartsOf.get(source)
  if (known) return known
  const starts = [0]
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1)
  lineStartsOf.set(source, starts)
  return starts
}

export function placeOf({ source, offset }: Spot): Place {
  const { path, text } = source
  if (text === undefined || offset === undefined) return { path }
  const starts = lineStarts(source, text)
  let low = 0
  let high = starts.length - 1
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if ((starts[middle] as number) <= offset) low = middle
    else high = middle - 1
  }
  const start = starts[low] as number
  const end = Math.min((starts[low + 1] ?? text.length + 1) - 1, start + LONGEST_LINE)
  return { path, line: low + 1, column: offset - start + 1, ...(offset <= end && { source: text.slice(start, end) }) }
}
